//! Invariants of loops: an interval for each carried value, which holds at the head of every turn.
//!
//! A *trial* walks the body once from a candidate. If all that it carries to the next turn lies
//! within the candidate, as the initial values do, the candidate holds at every turn, by induction.
//! Nothing else is trusted: widening and bisection only choose what to try. A trial is an ordinary
//! walk, so this holds for every width, mode and model.

use super::directed::{binade, truncated, two_to};
use super::interval::{Interval, Sign};
use super::program::Program;
use super::steps::{Sort, Step};
use super::walk::Walk;

/// More values than this in one loop are known by their types alone.
const MOST_CARRIED: usize = 32;

/// Each level takes four of the 128 frames that the compiler allows a constant.
const MOST_NESTED_TRIALS: u32 = 5;

/// The trials that only join, which is enough for a value that is copied or limited.
const JOINS: i32 = 2;

/// A bound is tightened until it is known to this share of itself.
const PRECISION: f64 = 1.0 / 8_192.0;

/// One value may hold another up, so each sweep starts again from what the last has gained.
const MOST_SWEEPS: u32 = 3;

type Carried = [Interval; MOST_CARRIED];

#[derive(Clone, Copy)]
struct Loop {
    head: usize,
    count: usize,
    initial: Carried,
}

impl<const N: usize> Walk<N> {
    /// Gives the values that the loop at `head` carries their invariant.
    pub(super) const fn enter_loop(&mut self, program: &Program<N>, head: usize) {
        self.is_on_one_path = false;
        let mut this = Loop { head, count: 0, initial: [Interval::EMPTY; MOST_CARRIED] };
        let mut index = head + 1;
        while let Step::Carried(initial, _) = program.steps[index] {
            self.values[index] = self.any_value(program, index);
            if this.count < MOST_CARRIED {
                this.initial[this.count] = self.values[initial];
                this.count += 1;
            }
            index += 1;
        }
        let invariant = match self.widen(program, &this) {
            Some(wide) if self.relations.is_on && self.nested_trials == 0 => {
                self.tighten(program, &this, wide)
            }
            Some(wide) => wide,
            None => {
                let mut any = this.initial;
                each!(value in this.count => any[value] = self.any_value(program, head + 1 + value));
                any
            }
        };
        self.start_turn(program, &this, &invariant);
    }

    /// All that the type of a carried value allows. Exact arithmetic keeps to no range.
    const fn any_value(&self, program: &Program<N>, carried: usize) -> Interval {
        let Step::Carried(_, kind) = program.steps[carried] else { unreachable!() };
        match kind.sort {
            Sort::Bare(_) | Sort::Declared(_) | Sort::Integer(_) if self.unit.is_exact() => {
                Interval::ANY_FLOAT
            }
            sort => Program::<N>::all_of(sort),
        }
    }

    const fn start_turn(&mut self, program: &Program<N>, this: &Loop, carried: &Carried) {
        each!(value in this.count => self.values[this.head + 1 + value] = carried[value]);
        self.relations.epoch += 1;
        self.spend(1 + program.steps.len() as i64 / 256);
    }

    /// The initial values, joined with all that one turn from `candidate` carries on. It leaves no
    /// trace in the walk.
    const fn trial(&mut self, program: &Program<N>, this: &Loop, candidate: &Carried) -> Carried {
        let (first, end) = (this.head + 1, program.ends[this.head]);
        let (trail_length, narrowings) = (self.trail_length, self.narrowings - self.spent);
        self.start_turn(program, this, candidate);
        self.nested_trials += 1;
        self.run_between(program, program.after[this.head], end);
        self.nested_trials -= 1;
        self.undo(trail_length);
        let (mut reached, mut index) = (this.initial, first);
        while let Step::Carried(..) = program.steps[index] {
            index += 1;
        }
        while index < end {
            if let Step::Next(carried, _) = program.steps[index] {
                if first <= carried && carried < first + this.count {
                    reached[carried - first] = reached[carried - first].join(&self.values[index]);
                }
            }
            (self.values[index], self.doubts[index]) = (program.start[index], None);
            index += 1;
        }
        self.is_reached = true;
        self.spent = self.narrowings - narrowings;
        self.spend(program.cost_of_turn[this.head]);
        reached
    }

    /// Moves each bound that does not hold by ever greater leaps. `None` if the work runs out.
    const fn widen(&mut self, program: &Program<N>, this: &Loop) -> Option<Carried> {
        let (mut candidate, mut turn) = (this.initial, 0);
        while self.has_work_left() && self.nested_trials < MOST_NESTED_TRIALS {
            let reached = self.trial(program, this, &candidate);
            let mut holds = true;
            each!(value in this.count => if !reached[value].is_covered_by(&candidate[value]) {
                holds = false;
                let joined = candidate[value].join(&reached[value]);
                candidate[value] = if this.initial[value].is_empty() {
                    // No turn reads it, so anything will do.
                    Interval::ANY_FLOAT
                } else if turn < JOINS {
                    joined
                } else {
                    let any = self.any_value(program, this.head + 1 + value);
                    let greatest = unit_at!(program, self, this.head + 1 + value).grid.greatest;
                    widened(&candidate[value], &joined, turn - JOINS, greatest).meet(&any).join(&joined)
                };
            });
            if holds {
                // Each turn starts within the candidate, and so the next one within this.
                return Some(reached);
            }
            turn += 1;
        }
        None
    }

    /// Bisects every bound at once, between the invariant and what is known not to hold.
    const fn tighten(&mut self, program: &Program<N>, this: &Loop, mut best: Carried) -> Carried {
        // The rest is for what follows the loop.
        let end = self.spent + (self.budget - self.spent) / 2;
        let (mut sweep, mut has_gained) = (0, true);
        while sweep < MOST_SWEEPS && has_gained {
            let (mut failed, mut is_open) = (this.initial, true);
            has_gained = false;
            while is_open && self.spent < end {
                let mut candidate = best;
                is_open = false;
                each!(value in this.count => {
                    let step = this.head + 1 + value;
                    let (inner, outer) = (&failed[value], &best[value]);
                    if this.initial[value].is_empty() {
                        continue;
                    }
                    let low = self.between(program, step, inner.low, outer.low);
                    let high = self.between(program, step, inner.high, outer.high);
                    is_open |= low > outer.low || high < outer.high;
                    candidate[value] = outer.meet(&Interval::new(low, high).or_nan(true));
                });
                if !is_open {
                    // A bound that a guard or a limit sets is met exactly, from below.
                    each!(value in this.count => if !this.initial[value].is_empty() {
                        candidate[value] = best[value].meet(&failed[value].convex().or_nan(true));
                    });
                }
                let reached = self.trial(program, this, &candidate);
                let mut holds = true;
                each!(value in this.count => {
                    let (tried, found) = (&candidate[value], &reached[value]);
                    holds &= found.is_covered_by(tried);
                    if found.low < tried.low {
                        failed[value].low = max!(found.low, best[value].low);
                    }
                    if found.high > tried.high {
                        failed[value].high = min!(found.high, best[value].high);
                    }
                });
                if holds {
                    best = reached;
                    has_gained |= is_open && this.count > 1;
                } else if is_open && !Self::has_moved(this, &candidate, &reached) {
                    return best;
                }
            }
            sweep += 1;
        }
        best
    }

    /// False if a trial failed for its gap, its sign or a NaN alone, which no bisection mends.
    const fn has_moved(this: &Loop, candidate: &Carried, reached: &Carried) -> bool {
        each!(value in this.count => {
            if reached[value].low < candidate[value].low || reached[value].high > candidate[value].high {
                return true;
            }
        });
        false
    }

    /// The next bound to try for a carried value, or `outer` if the two are close.
    const fn between(&self, program: &Program<N>, carried: usize, inner: f64, outer: f64) -> f64 {
        let (near, far) = (max!(inner.abs(), 1.0), outer.abs());
        if far > f64::MAX || (outer - inner).abs() <= PRECISION * max!(far, PRECISION) {
            return outer;
        }
        let middle = if far > 8.0 * near {
            two_to((binade(near) + binade(far) + 1) >> 1).copysign(outer)
        } else {
            inner / 2.0 + outer / 2.0
        };
        let middle = match program.steps[carried].sort() {
            Some(Sort::Declared(_) | Sort::Bare(_)) => {
                unit_at!(program, self, carried).grid.nearest(middle)
            }
            _ => truncated(middle),
        };
        if min!(inner, outer) < middle && middle < max!(inner, outer) { middle } else { outer }
    }
}

/// `joined`, with each bound that has left `before` moved on. Each later `leap` goes further, so
/// that a dozen reach the infinities.
const fn widened(before: &Interval, joined: &Interval, leap: i32, greatest: f64) -> Interval {
    let (mut low, mut high) = (joined.low, joined.high);
    if low < before.low {
        low = -threshold(-low, leap, greatest);
    }
    if high > before.high {
        high = threshold(high, leap, greatest);
    }
    let sign = if low < 0.0 && 0.0 < high { Sign::Unknown } else { joined.sign() };
    let convex = Interval { sign, may_be_nan: joined.may_be_nan, ..Interval::new(low, high) };
    if joined.least < before.least { convex } else { convex.at_least(joined.least) }
}

/// Zero, a power of two, the greatest float or infinity, whichever is next above `bound`.
const fn threshold(bound: f64, leap: i32, greatest: f64) -> f64 {
    if bound <= 0.0 {
        return 0.0;
    }
    if bound > greatest {
        return f64::INFINITY;
    }
    let exponent = max!(binade(bound), -1) + 1 + (1 << min!(leap, 11));
    min!(two_to(min!(exponent, 1023)) * if exponent > 1023 { 2.0 } else { 1.0 }, greatest)
}
