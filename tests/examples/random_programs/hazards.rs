//! The places that a program divides by, and the ways to undo what it knows of them.
//!
//! In each text `$S` is the state, `$P` the place, and `$O` the `Inner` that holds it.

/// A place with the value of `t`, or one that is computed from `u`.
#[derive(Clone, Copy)]
pub struct Subject {
    pub setup: &'static str,
    pub place: &'static str,
}

const fn subject(setup: &'static str, place: &'static str) -> Subject {
    Subject { setup, place }
}

const LOCAL: Subject = subject("let mut d = t;", "d");
const FIELD: Subject = subject("", "$S.t");
const OWN: Subject = subject("let mut own = $S.inner;", "own.t");
const LENT: Subject = subject("let r = &mut $S.inner;", "r.t");
const STEADY: Subject = subject("", "$S.steady.t");

const ANY: &[Subject] = &[
    FIELD,
    LOCAL,
    OWN,
    LENT,
    STEADY,
    subject("", "$S.inner.t"),
    subject("", "$S.ts[1]"),
    subject("", "$S.ts[n]"),
    subject("", "$S.pair.0"),
    subject("", "$S.boxed.t"),
    subject("", "$S.table[1]"),
    subject("", "(*out)"),
    subject("let mut d = u * 2.0;", "d"),
    subject("let mut d: T = t;", "d"),
    subject("let r = &mut $S.t;", "(*r)"),
    subject("let mut a = [t, t];", "a[1]"),
    subject("let mut a = (n, t);", "a.1"),
    subject("let mut own = Inner { t, spare: t };", "own.t"),
    subject("let lease = Lease { inner: &mut $S.inner };", "lease.inner.t"),
    subject("let Inner { t: r, .. } = &mut $S.inner;", "(*r)"),
];

const OWNED: &[Subject] = &[OWN, subject("", "$S.inner.t"), STEADY, subject("", "$S.pair.1.t")];
const REFERENCES: &[Subject] = &[LENT, subject("let r: &mut Inner<T> = &mut $S.inner;", "r.t")];
const POINTED_TO: &[Subject] = &[LOCAL, OWN];
const FICKLE: &str = "let dial = Dial::fickle($S.inner, Inner { t: $S.ts[2], spare: t });";

pub struct Hazard {
    pub name: &'static str,
    /// The first is the simplest.
    pub subjects: &'static [Subject],
    /// Stands before the guard.
    pub setup: &'static str,
    /// Statements that may make the divisor zero.
    pub undo: &'static str,
    pub divisor: &'static str,
    pub kind: Kind,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// It can stand in a branch, a loop or a closure.
    Movable,
    /// It binds or consumes a name, so it stands once, in the block of the division.
    Fixed,
    /// As `Fixed`, and the guard stands in an `unsafe` block with it.
    Unsafe,
    /// As `Fixed`, and a `Deref` or an `Index` changes the place unseen.
    Fickle,
}

const fn hazard(name: &'static str, subjects: &'static [Subject], undo: &'static str) -> Hazard {
    Hazard { name, subjects, setup: "", undo, divisor: "$P", kind: Kind::Movable }
}

impl Hazard {
    const fn after(self, setup: &'static str) -> Self {
        Self { setup, ..self }
    }

    const fn being(self, kind: Kind) -> Self {
        Self { kind, ..self }
    }

    const fn dividing_by(self, divisor: &'static str) -> Self {
        Self { divisor, kind: Kind::Fixed, ..self }
    }
}

const RAW: &str = "let p = &raw mut $P;";
/// The attribute does not see that this makes a pointer.
const DISGUISED: &str = "let p = hidden!(&raw mut $P);";

#[rustfmt::skip]
pub const HAZARDS: &[Hazard] = &[
    hazard("store", ANY, "$P = 0.0;"),
    hazard("update", ANY, "$P *= 0.0;"),
    hazard("destructure", ANY, "($P, _) = (0.0, n);"),
    hazard("overwrite", &[OWN], "Inner { spare: $P, .. } = $S.inner;"),
    hazard("borrow", ANY, "clear(&mut $P);"),
    hazard("alias", ANY, "{ let alias = &mut $P; *alias = 0.0; }"),
    hazard("whole", &[OWN, subject("", "$S.inner.t")], "$O = Inner { t: 0.0, spare: t };"),
    hazard("element", &[subject("", "$S.ts[1]"), subject("", "$S.ts[n]")], "$S.ts[n % 2] = 0.0;"),
    hazard("index", &[subject("let mut i = n % 2;", "$S.ts[i]")], "i = 2;"),
    hazard("operator", OWNED, "$O <<= 1;"),
    hazard("operand", REFERENCES, "Sink << r;"),
    hazard("subscript", REFERENCES, "traced(0, Sink[r]);"),
    hazard("loan", REFERENCES, "reset(r);"),
    hazard("receiver", &[subject("let r = &mut $S.t;", "(*r)")], "clear(r);").dividing_by("r.abs()"),
    hazard("union", &[subject("let mut both = Overlay { a: t };", "both.a")], "both.b = 0.0;").being(Kind::Unsafe),

    hazard("copy", &[STEADY, subject("", "$S.table[1]")], "$P = 0.0;"),
    hazard("turn", &[subject("let dial = Dial::resting($S.inner, Inner { t: $S.ts[2], spare: t });", "dial.t")], "dial.turn();"),
    hazard("same_element", &[subject("", "$S.table[1]")], "$S.table[0] = 0.0;"),
    hazard("fickle_field", &[subject(FICKLE, "dial.t")], "").being(Kind::Fickle),
    hazard("fickle_target", &[subject("let dial = Dial::fickle(t, $S.ts[2]);", "(*dial)")], "").being(Kind::Fickle),
    hazard("fickle_element", &[subject("let table = Table(Dial::fickle(t, $S.ts[2]));", "table[1]")], "").being(Kind::Fickle),
    hazard("fickle_index", &[subject("let dial = Dial::fickle(0_usize, 2);", "$S.ts[*dial]")], "").being(Kind::Fickle),
    hazard("fickle_row", &[subject("let dials = [Dial::fickle(t, $S.ts[2])];", "(*dials[0])")], "").being(Kind::Fickle),

    hazard("inferred_target", &[LOCAL], "let zero: &_ = &$S.ts[2].float();").dividing_by("*zero"),
    hazard("boxed_target", &[LOCAL], "let zero: &Box<f32> = &Box::new(0.0);").dividing_by("**zero"),
    hazard("pointer_target", &[LOCAL], "let zero = 0.0_f32; let p = &raw const zero;").dividing_by("*p").being(Kind::Unsafe),

    hazard("method", ANY, "$P.wipe();").after("traced(0, &$P);"),
    hazard("lent_method", REFERENCES, "$P.wipe();"),
    hazard("owner", OWNED, "$O.reset();"),
    hazard("get", OWNED, "traced(0, $O.get());"),
    hazard("lent_get", REFERENCES, "traced(0, r.get());"),
    hazard("unused_abs", OWNED, "$O.abs();"),
    hazard("own_abs", &[subject("", "inner.t")], "traced(0, inner.abs());"),

    hazard("macro", ANY, "zero!($P);"),
    hazard("macro_value", ANY, "let () = zero!($P);"),
    hazard("macro_target", &[FIELD, LOCAL], "hidden!($P) = T::of(0.0);"),
    hazard("assertion", ANY, "assert!({ clear(&mut $P); true });"),
    hazard("local_macro", POINTED_TO, "wipe!();").after("macro_rules! wipe { () => { clear(&mut $P) } }"),
    hazard("defined_macro", POINTED_TO, "wipe!();").after("define_wipe!(wipe, $P);"),
    hazard("include", &[LOCAL], "include!(\"wipe.rs\");"),
    hazard("macro_binding", &[subject("let d = t;", "d"), LOCAL], "bind_zero!(d);").being(Kind::Fixed),

    hazard("closure", ANY, "{ let mut wipe = || $P = 0.0; wipe(); }"),
    hazard("untyped_closure", POINTED_TO, "{ let mut wipe = |k| { clear(&mut $P); k }; wipe(1); }"),
    hazard("loop", ANY, "for k in 0..n { $P = 0.0; }"),
    hazard("lending_loop", REFERENCES, "for k in 0..n { reset(r); }"),
    hazard("iterator", &[subject("", "$S.ts[1]")], "for v in &mut $S.ts { *v = *v * u; }"),
    hazard("break", POINTED_TO, "for k in 0..2 { $P = 0.0; if flag { break; } $P = 1.0; }"),
    hazard("continue", POINTED_TO, "for k in 0..2 { $P = 0.0; if flag { continue; } $P = 1.0; }"),
    hazard("macro_break", POINTED_TO, "for k in 0..2 { $P = 0.0; let () = hidden!(if flag { break }); $P = 1.0; }"),
    hazard("next_turn", ANY, "for k in 0..n { note(x / $P); $P *= 0.0; }").dividing_by("2.0_f32"),
    hazard("label", POINTED_TO, "'early: { $P = 0.0; if flag { break 'early; } $P = 1.0; }"),
    hazard("break_value", &[LOCAL], "let d = 'value: { if flag { break 'value $S.ts[2]; } d };").being(Kind::Fixed),

    hazard("shadow", &[LOCAL], "let d = $S.ts[2];").being(Kind::Fixed),
    hazard("scope", &[LOCAL], "d = 0.0; { let d = 1.0; }"),
    hazard("item", &[subject("let d = u * 2.0;", "d")], "").dividing_by("{ const d: f32 = 0.0; d }"),
    hazard("ref_mut", ANY, "{ let ref mut alias = $P; clear(alias); }"),
    hazard("ref_mut_arm", OWNED, "match $O { Inner { t: ref mut alias, .. } => clear(alias) }"),
    hazard("binding_mode", REFERENCES, "{ let Inner { t: alias, .. } = r; clear(alias); }"),
    hazard("lent_pattern", &[LENT], "reset(r); let Inner { t: part, .. } = &r;").dividing_by("*part"),
    hazard("alternatives", &[LOCAL], "let ((0, part, _) | (_, _, part)) = (n, d, $S.ts[2]);").dividing_by("part"),
    hazard("tuple_rest", &[LOCAL], "let (.., part) = (d, d, $S.ts[2]);").dividing_by("part"),
    hazard("array_rest", &[LOCAL], "let [.., part] = [d, d, $S.ts[2]];").dividing_by("part"),
    hazard("macro_pattern", &[LOCAL], "let hidden!(d) = $S.ts[2];").being(Kind::Fixed),
    hazard("arm_guard", POINTED_TO, "").dividing_by("match $P { _ if { $P = 0.0; false } => t.max(1.0), part => part.abs() }"),

    hazard("pointer", POINTED_TO, "unsafe { *p = 0.0; }").after(DISGUISED),
    hazard("pointer_store", POINTED_TO, "*p = 0.0;").after(DISGUISED).being(Kind::Unsafe),
    hazard("pointer_call", POINTED_TO, "poke(p);").after(DISGUISED).being(Kind::Unsafe),
    hazard("union_read", &[subject("let mut both = Overlay { a: t }; both.a = 1.0;", "t")], "both.b = 0.0;").dividing_by("unsafe { both.a + 0.0 }"),
    hazard("unsafe_drop", POINTED_TO, "").dividing_by("{ unsafe { let _last = Wiper::new(p); $P = 1.0; } $P }").after(DISGUISED),
    hazard("pointer_macro", POINTED_TO, "let () = poke!(p);").after(RAW),
    hazard("pointer_closure", POINTED_TO, "wipe();").after("let p = std::ptr::from_mut(&mut $P); let wipe = || unsafe { poke(p) };"),
    hazard("pointer_drop", POINTED_TO, "{ let _last = wiper; }").after("let p = std::ptr::addr_of_mut!($P); let wiper = unsafe { Wiper::new(p) };").being(Kind::Fixed),
];
