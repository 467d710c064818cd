//! Operators, comparisons and patterns that the proof follows if they turn out to be on integers.
//!
//! They run as written, and have no site.

use quote::ToTokens;
use syn::{BinOp, Expr, ExprMethodCall, Lit, Pat, RangeLimits, Type, UnOp};

use super::Reader;
use super::branch::Condition;
use super::operator::Operand;
use super::place::{Place, Root};
use crate::formula::graph::{Id, Nature, Need, Node, Origin, Projection, Text, Value};
use crate::formula::marks::{Keyed, Rewriting, SiteId};
use crate::formula::source::bare;
use crate::formula::syntax::{is_assigning, is_constructor};

const TYPES: [&str; 12] =
    ["i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize"];

/// The name of a type that is written as a primitive integer.
pub(super) fn integer_type(ty: &Type) -> Option<&'static str> {
    let name = ty.to_token_stream().to_string();
    TYPES.into_iter().find(|known| *known == name)
}

/// The runtime's `IntegerOperator`.
fn operator_of(operator: BinOp) -> Option<&'static str> {
    Some(match operator {
        BinOp::Add(_) | BinOp::AddAssign(_) => "add",
        BinOp::Sub(_) | BinOp::SubAssign(_) => "sub",
        BinOp::Mul(_) | BinOp::MulAssign(_) => "mul",
        BinOp::Div(_) | BinOp::DivAssign(_) => "div",
        BinOp::Rem(_) | BinOp::RemAssign(_) => "rem",
        BinOp::BitAnd(_) | BinOp::BitAndAssign(_) => "and",
        BinOp::BitOr(_) | BinOp::BitOrAssign(_) => "or",
        BinOp::BitXor(_) | BinOp::BitXorAssign(_) => "xor",
        BinOp::Shl(_) | BinOp::ShlAssign(_) => "shl",
        BinOp::Shr(_) | BinOp::ShrAssign(_) => "shr",
        _ => return None,
    })
}

/// The operators that a method comes to, one for each argument.
pub(super) fn operators_of(call: &ExprMethodCall) -> Option<&'static [&'static str]> {
    let operators: &[_] = match call.method.to_string().as_str() {
        "min" => &["min"],
        "max" => &["max"],
        "clamp" => &["max", "min"],
        "wrapping_add" => &["add"],
        "wrapping_sub" => &["sub"],
        "wrapping_mul" => &["mul"],
        "saturating_add" => &["saturating_add"],
        "saturating_sub" => &["saturating_sub"],
        _ => return None,
    };
    (operators.len() == call.args.len()).then_some(operators)
}

fn literal_of(expression: &Expr) -> Option<i128> {
    match bare(expression) {
        Expr::Lit(syn::ExprLit { lit: Lit::Int(integer), .. })
            if !integer.suffix().starts_with('f') =>
        {
            integer.base10_parse().ok()
        }
        Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => {
            literal_of(&unary.expr).map(|value| -value)
        }
        _ => None,
    }
}

impl<'a> Reader<'a, '_> {
    /// False for a number that the syntax worked out, and that a small type may have wrapped.
    pub(super) fn is_exact(&self, id: Id) -> bool {
        !matches!(self.node(self.plain(id)), Node::Integer(_, false))
    }

    /// Whether it can take part. What was lent may be a `&mut`, whose target has changed since.
    fn may_be_integer(&self, id: Id, beside: Id) -> bool {
        let (traits, is_plain) = (self.traits(id), self.traits(beside).nature == Nature::Integer);
        self.is_exact(id)
            && self.settings.follows_places()
            && (!traits.is_lent || is_plain || traits.nature == Nature::Integer)
    }

    pub(super) fn are_integers(&mut self, a: Id, b: Id) -> bool {
        let may_be = self.may_be_integer(a, b) && self.may_be_integer(b, a);
        if may_be {
            self.want_constant(a);
            self.want_constant(b);
        }
        may_be
    }

    /// `a operator b`. An assigning operator gives the type of `a`, whatever that is.
    pub(super) fn on_integers(
        &mut self,
        operator: BinOp,
        operands: &[Operand<'a>],
        text: Text<'a>,
        nature: Nature,
    ) -> Option<Value> {
        let ([a, b], name) = (operands, operator_of(operator)?) else { return None };
        let is_integer = |operand: &Operand| self.traits(operand.id).nature == Nature::Integer;
        let keeps_type = is_integer(b) && (is_integer(a) || is_assigning(operator));
        if !self.are_integers(a.id, b.id) {
            return None;
        }
        // A mask bounds a value of which nothing else is known.
        let is_mask = matches!(operator, BinOp::BitAnd(_) | BinOp::Shr(_) | BinOp::Rem(_))
            && matches!(self.node(self.plain(b.id)), Node::Integer(..) | Node::Constant(_));
        let first = if is_mask { self.observed(a) } else { a.id };
        Some(Value::Node(self.add_as(
            Node::OnIntegers(name, first, b.id, keeps_type),
            text,
            nature,
        )))
    }

    /// Asks for the type of an operand, if nothing else tells it.
    fn observed(&mut self, operand: &Operand<'a>) -> Id {
        // A constructor and a `!` have an observer of their own.
        let is_observed = match operand.expression {
            Expr::Call(call) => {
                matches!(bare(&call.func), Expr::Path(path) if is_constructor(&path.path))
            }
            Expr::Unary(unary) => matches!(unary.op, UnOp::Not(_)),
            _ => false,
        };
        if self.traits(operand.id).nature != Nature::Unknown
            || self.settings.is_checked
            || is_observed
        {
            return operand.id;
        }
        let text = Text::Expr(operand.expression);
        let site = self.plain_site(operand.expression.key(), "integer", text.clone());
        self.mark(operand.expression).observer = Some(site);
        self.add_as(Node::Observed(site, operand.id), text, Nature::Unknown)
    }

    /// The same for a receiver, which must not be moved out of its place.
    pub(super) fn observed_receiver(&mut self, call: &'a Expr, receiver: &Operand<'a>) -> Id {
        let is_open =
            self.traits(receiver.id).nature == Nature::Unknown && !self.settings.is_checked;
        match receiver.place {
            None => self.observed(receiver),
            Some(_) if is_open && self.is_addressable(receiver.expression) => {
                let text = Text::Expr(receiver.expression);
                let site = self.plain_site(call.key(), "integer", text.clone());
                self.mark(call).operation = Some(Rewriting::Get(site, true));
                self.add_as(Node::Observed(site, receiver.id), text, Nature::Unknown)
            }
            Some(_) => receiver.id,
        }
    }

    pub(super) fn is_written_integer(&self, id: Id) -> bool {
        self.traits(id).nature == Nature::Integer
            || matches!(self.node(self.plain(id)), Node::Constant(_))
    }

    /// `len` or `is_empty`, which gives `called` unless its receiver is an array or a slice.
    pub(super) fn length(
        &mut self,
        expression: &'a Expr,
        call: &'a ExprMethodCall,
        receiver: &Operand<'a>,
        called: Id,
    ) -> Value {
        let text = Text::Expr(expression);
        let array = self.settings.follows_places().then(|| self.array(&call.receiver)).flatten();
        let Some((site, _)) = array else { return Value::Node(called) };
        let length = match &receiver.place {
            Some(Place { root: Root::Local(_), path, .. }) if path.is_empty() => {
                self.length_of_local(site, receiver, &text)
            }
            _ if call.method == "len" => called,
            _ => return Value::Node(called),
        };
        let length = self.add_as(Node::Length(site, length), text.clone(), Nature::Unknown);
        if call.method == "len" {
            return Value::Node(length);
        }
        let zero = self.add_as(Node::Integer(0, true), text.clone(), Nature::Integer);
        Value::Node(self.add_as(Node::Relate("Eq", length, zero), text, Nature::Unknown))
    }

    /// A slice keeps its length for as long as a local holds it.
    fn length_of_local(&mut self, site: SiteId, local: &Operand<'a>, text: &Text<'a>) -> Id {
        let key = (self.plain(local.id), Projection::Field("len()".to_owned()));
        if !self.projections.contains_key(&key) {
            let name = Text::Named(
                format!("{}.len()", local.expression.to_token_stream()),
                Box::new(text.clone()),
            );
            let length = self.unknown(Origin::Call, Vec::new(), name.clone(), Nature::Unknown).id();
            let length = self.add_as(Node::Typed("usize", length), name, Nature::Unknown);
            self.projections.insert(key.clone(), length);
        }
        self.add_as(
            Node::Same(self.projections[&key], vec![Need::Elements(site)], false),
            text.clone(),
            Nature::Unknown,
        )
    }

    /// A method of `operators_of`, if it may be one of an integer.
    pub(super) fn integer_method(
        &mut self,
        operators: &[&'static str],
        operands: &[Id],
        text: &Text<'a>,
    ) -> Option<Value> {
        let is_integer = self.traits(operands[0]).nature == Nature::Integer;
        let nature = if is_integer { Nature::Integer } else { Nature::Unknown };
        let mut result = None;
        for (operator, other) in operators.iter().zip(&operands[1..]) {
            let value = result.unwrap_or(operands[0]);
            self.are_integers(value, *other).then_some(())?;
            result = Some(self.add_as(
                Node::OnIntegers(operator, value, *other, is_integer),
                text.clone(),
                nature,
            ));
        }
        result.map(Value::Node)
    }

    pub(super) fn relation(
        &mut self,
        relation: &'static str,
        a: Id,
        b: Id,
        text: Text<'a>,
    ) -> Option<Id> {
        self.are_integers(a, b)
            .then(|| self.add_as(Node::Relate(relation, a, b), text, Nature::Truth))
    }

    /// Whether a value matches a pattern of integer literals.
    pub(super) fn matches(&mut self, pattern: &'a Pat, value: Id) -> Option<Condition> {
        let is_plain = !self.traits(value).is_lent || self.traits(value).nature == Nature::Integer;
        let alternatives =
            tests_of(pattern).filter(|_| is_plain && self.settings.follows_places())?;
        let text = Text::Tokens(pattern);
        let compare = |this: &mut Self, (relation, bound): (&'static str, i128)| {
            let bound = this.add_as(Node::Integer(bound, true), text.clone(), Nature::Integer);
            Condition::of(this.add_as(
                Node::Relate(relation, value, bound),
                text.clone(),
                Nature::Truth,
            ))
        };
        let all = |this: &mut Self, tests: &[(&'static str, i128)]| {
            let first = compare(this, tests[0]);
            tests[1..].iter().fold(first, |left, right| {
                this.both(left, true, text.clone(), &mut |this| compare(this, *right))
            })
        };
        let first = all(self, &alternatives[0]);
        Some(alternatives[1..].iter().fold(first, |left, right| {
            self.both(left, false, text.clone(), &mut |this| all(this, right))
        }))
    }
}

/// A few alternatives, each with the comparisons that it comes to.
fn tests_of(pattern: &Pat) -> Option<Vec<Vec<(&'static str, i128)>>> {
    match pattern {
        Pat::Paren(paren) => tests_of(&paren.pat),
        Pat::Ident(name) => tests_of(&name.subpat.as_ref()?.1),
        Pat::Lit(literal) => Some(vec![vec![("Eq", literal_of(&Expr::Lit(literal.clone()))?)]]),
        Pat::Range(range) => {
            let up_to = if matches!(range.limits, RangeLimits::Closed(_)) { "Le" } else { "Lt" };
            let ends = range
                .start
                .iter()
                .map(|start| ("Ge", start))
                .chain(range.end.iter().map(|end| (up_to, end)));
            let tests: Vec<_> = ends
                .map(|(relation, end)| Some((relation, literal_of(end)?)))
                .collect::<Option<_>>()?;
            (!tests.is_empty()).then(|| vec![tests])
        }
        Pat::Or(or) if or.cases.len() <= 8 => {
            Some(or.cases.iter().map(tests_of).collect::<Option<Vec<_>>>()?.concat())
        }
        _ => None,
    }
}
