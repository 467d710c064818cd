//! The text of a refusal: what was found, inputs that fail, and the remedy.

use crate::Check;
use crate::engine::{Format, Packed};
use crate::prover::steps::{Function, Sort, Step};
use crate::prover::{Doubt, Flaw, Piece, Program, Walk, Witness, closer_look, find_witness, range};
use crate::text::Message;

pub(super) type Text = Message<1536>;

/// More would hide the remedy.
const MOST_INPUTS_SHOWN: usize = 16;

macro_rules! say {
    ($text:expr $(, $piece:expr)* $(,)?) => {{
        $($text.text($piece);)*
    }};
}

pub(super) const fn of_flaw<const N: usize>(program: &Program<N>, step: usize, flaw: Flaw) -> Text {
    let (mut text, source) = (Text::new(), program.formula.texts[step]);
    let type_name = match program.steps[step].sort() {
        Some(sort) => sort.name(),
        None => "",
    };
    match flaw {
        Flaw::WiderThanUnit => say!(
            text,
            "`",
            source,
            "` has the type ",
            type_name,
            ", which is wider than the f32 that `on` computes in; name an f64 type in `on`",
        ),
        Flaw::OwnArithmetic => say!(
            text,
            "`",
            source,
            "` has the type ",
            type_name,
            ", which has an arithmetic of its own; write `#[formula(on = ",
            type_name,
            ")]`",
        ),
        Flaw::ConstantNotFinite => say!(
            text,
            "`",
            source,
            "` is not finite in ",
            Sort::Bare(program.unit.format).name(),
            ", the width of this formula; write a finite number, or widen an input or the result",
        ),
        Flaw::NoLibm => say!(text, "`", source, "` needs the feature `libm` of model-float"),
        Flaw::TooManyProducts => say!(
            text,
            "this formula is too long: its calls of `powi` come to more than 3000 products; split it",
        ),
    }
    text
}

pub(super) const fn of_error<const N: usize>(
    program: &Program<N>,
    output: usize,
    max_error: f64,
    bound: f64,
    branch: Option<usize>,
) -> Text {
    let (mut text, formula) = (Text::new(), program.formula);
    say!(
        text,
        "cannot prove that in `",
        formula.name,
        "` the rounding error of `",
        formula.texts[output]
    );
    text.text("` is within `max_error = ").float(Packed::double(max_error)).text("`: ");
    if bound.is_finite() {
        text.text("the least bound found is ").float(Packed::double(bound));
    } else {
        text.text("no bound was found");
    }
    if let Some(branch) = branch {
        say!(text, "\nrounding may flip the branch on `", formula.texts[branch], "`");
        text.text(
            "\nremedy: let its two sides meet where it turns, as `min`, `max` and `clamp` do, ",
        );
        text.text("or compare inputs, which have no error");
    } else {
        text.text("\nremedy: raise `max_error`, narrow the ranges, or compute in f64");
    }
    text
}

pub(super) const fn of_doubt<const N: usize>(
    program: &Program<N>,
    walk: &Walk<N>,
    step: usize,
    piece: &Piece<N>,
) -> Text {
    let (mut text, formula) = (Text::new(), program.formula);
    let source = formula.texts[step];
    let mut doubt = walk.doubts[step].unwrap();
    if matches!(doubt.check, Check::Validity) {
        say!(text, "cannot prove `", formula.name, "`: `", source, "` is a bare float, ");
        text.text("which may be infinite or NaN here\nremedy: ");
        if matches!(program.steps[step], Step::Validate(value) | Step::Ordered(value)
            if matches!(program.steps[value], Step::Input(kind) if kind.is_called))
        {
            text.text(
                "if this calls a function of floats, write its method, such as `.sqrt()`; else ",
            );
        }
        text.text("give it a declared type, guard it with `is_finite()` or with comparisons that NaN fails");
        text.text(last_resort(program));
        return text;
    }
    let witness = find_witness(program, step, piece);
    if let Some(witness @ Witness { has_calls: false, .. }) = &witness {
        say!(text, witness.doubt.check.name(), " check fails");
    } else {
        say!(text, "cannot prove the ", doubt.check.name(), " check");
    }
    say!(text, " in `", formula.name, "`, at `", source, "`: ");
    let mut is_by_rounding = false;
    if doubt.operand.is_none() {
        let (low, high) = range(program, step, &doubt.found);
        (doubt.found, is_by_rounding) = closer_look(program, step, &doubt);
        (doubt.found.low, doubt.found.high) =
            (doubt.found.low.max(low), doubt.found.high.min(high));
    }
    finding(&mut text, program, walk, step, &doubt);
    if is_by_rounding {
        text.text("\nexact arithmetic stays in range: rounding alone can break it, by at most ");
        // Rounded up, to the few digits of an `f32`.
        text.float(Packed::single((excess(&doubt) as f32) * (1.0 + f32::EPSILON)));
    }
    if let Some(witness) = &witness {
        failing_inputs(&mut text, program, witness);
    }
    say!(text, "\nremedy: ", remedy(program, step, &doubt), last_resort(program));
    text
}

const fn last_resort<const N: usize>(program: &Program<N>) -> &'static str {
    if program.formula.may_fail {
        ", or move it out of the closure, which cannot return the formula's `Err`"
    } else {
        ", or have it checked as it runs, by returning `Ok(..)` or with `checked`"
    }
}

const fn finding<const N: usize>(
    text: &mut Text,
    program: &Program<N>,
    walk: &Walk<N>,
    step: usize,
    doubt: &Doubt,
) {
    let (format, texts) = (program.unit.format, program.formula.texts);
    let (Some(operand), Some(operands)) = (doubt.operand, program.steps[step].operands()) else {
        let target = program.steps[step].sort();
        let format = match target {
            Some(Sort::Declared(declaration)) => declaration.format,
            // The shortest digits of an `f32` could read as an integer within the bounds.
            Some(Sort::Integer(_)) => Format::Double,
            _ => format,
        };
        text.text("the value lies in ");
        bounds(text, format, doubt.found.low, doubt.found.high);
        if let Some(Sort::Integer(range)) = target {
            say!(text, ", but ", range.name, " holds ");
            text.integer(range.least < 0, range.least.unsigned_abs()).text("..=");
            text.integer(false, range.greatest);
            return;
        }
        match target {
            Some(sort) => say!(text, ", but the range of ", sort.name(), " is "),
            None => say!(text, ", but the safe range is "),
        }
        return bounds(text, format, doubt.allowed.low, doubt.allowed.high);
    };
    if let Step::Call(Function::leading_part, ..) = program.steps[step] {
        return say!(text, "the number of digits is not positive");
    }
    say!(text, "`", texts[operands[operand]], "` lies in ");
    bounds(text, format, doubt.found.low, doubt.found.high);
    let other = operands[if operand == 1 { 2 } else { 1 }];
    let relation = match (program.steps[step], operand) {
        (Step::Call(Function::clamp, ..), _) => "the low bound may exceed the high one",
        (Step::Call(Function::atan2 | Function::atan2_cycle, ..), 0) => "both may be zero",
        (Step::Call(Function::powf, ..), 0) if doubt.found.low >= 0.0 => {
            "zero needs a positive power"
        }
        _ => return domain(text, &program.steps[step], format, doubt),
    };
    say!(text, " and `", texts[other], "` in ");
    bounds(text, format, walk.values[other].low, walk.values[other].high);
    say!(text, "; ", relation);
}

const fn domain(text: &mut Text, step: &Step, format: Format, doubt: &Doubt) {
    let allowed = &doubt.allowed;
    let words = match (doubt.check, step) {
        (Check::Division, Step::Call(function, ..)) if function.is_approximate() => {
            "which holds a pole of the function"
        }
        (Check::Division, _) => "so the divisor may be zero, or tiny enough to overflow",
        (_, Step::Call(Function::log, ..)) if matches!(doubt.operand, Some(1)) => {
            "but a base must be positive, and not 1"
        }
        _ if allowed.low < 0.0 && allowed.least > 0.0 => {
            "but the domain holds nothing between -1.0 and 1.0"
        }
        _ if 0.0 < allowed.low && allowed.low < 1.0 => "but it must be positive",
        _ => {
            text.text(", but the domain is ");
            return bounds(text, format, allowed.low, allowed.high);
        }
    };
    say!(text, ", ", words);
}

/// How far the values may lie outside those that pass.
const fn excess(doubt: &Doubt) -> f64 {
    (doubt.found.high - doubt.allowed.high).max(doubt.allowed.low - doubt.found.low)
}

const fn remedy<const N: usize>(program: &Program<N>, step: usize, doubt: &Doubt) -> &'static str {
    let is_slight = excess(doubt) <= 1e-5 * doubt.found.high.abs().max(doubt.found.low.abs());
    match (program.steps[step], doubt.check) {
        (Step::Call(Function::clamp, ..), _) => "write `.max(low).min(high)`, which cannot fail",
        (Step::Call(Function::tan | Function::cot, ..), Check::Overflow) => {
            "keep the angle between two poles with `clamp`"
        }
        (Step::Convert(..), Check::Range) if is_slight => {
            "only rounding or the slack allowed to a function takes it that far, so `clamp` it"
        }
        (_, Check::Range) => "`clamp` it, narrow the ranges of the inputs, widen the target",
        (Step::Call(Function::atan2 | Function::atan2_cycle, ..), _) => {
            "keep one argument from zero with `if` or `max`, narrow a range"
        }
        (Step::Call(function, ..), Check::Division) if function.is_approximate() => {
            "guard the argument with `if`, `max` or `clamp`, narrow its range"
        }
        (_, Check::Domain) => "guard the argument with `if`, `max` or `clamp`, narrow its range",
        (Step::Operate(crate::engine::Operator::Div, ..), _) | (_, Check::Division) => {
            "keep the divisor `d` away from zero with a guard such as `if d.abs() > 1e-6`, narrow \
             its range"
        }
        _ => "narrow the ranges of the inputs, `clamp` an operand",
    }
}

const fn failing_inputs<const N: usize>(
    text: &mut Text,
    program: &Program<N>,
    witness: &Witness<N>,
) {
    text.text(match witness {
        Witness { count: 0, .. } => "\nit fails for every input",
        Witness { has_calls: true, .. } => {
            "\nonly the type of a call is known, and it would fail for "
        }
        _ => "\nit fails for ",
    });
    let mut position = 0;
    while position < witness.count {
        if position == MOST_INPUTS_SHOWN {
            text.text(", and so on");
            return;
        }
        let (input, value) = witness.inputs[position];
        say!(text, if position == 0 { "" } else { ", " }, program.formula.texts[input], " = ");
        match program.steps[input].sort().unwrap() {
            Sort::Bool => text.text(if value == 0.0 { "false" } else { "true" }),
            Sort::Declared(declaration) => text.float(packed(value, declaration.format)),
            Sort::Bare(format) => text.float(packed(value, format)),
            _ => text.integer(value < 0.0, value.abs() as u128),
        };
        position += 1;
    }
}

const fn bounds(text: &mut Text, format: Format, low: f64, high: f64) {
    text.float(packed(low, format)).text("..=").float(packed(high, format));
}

const fn packed(value: f64, format: Format) -> Packed {
    match format {
        Format::Single => Packed::single(value as f32),
        Format::Double => Packed::double(value),
    }
}
