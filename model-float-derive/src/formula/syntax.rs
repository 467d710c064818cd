//! What the syntax alone tells of an expression, a type or a name.

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{
    BinOp, Expr, ExprBinary, ExprField, ExprPath, ExprUnary, Ident, Item, Lit, Path, Stmt, Type,
    UnOp,
};

use super::source::bare;
use crate::shape::{is_other_primitive, may_be_float};

/// A path, or a field, element or target of anything.
pub(super) fn is_place(expression: &Expr) -> bool {
    match bare(expression) {
        Expr::Path(_) | Expr::Field(_) | Expr::Index(_) => true,
        Expr::Unary(unary) => matches!(unary.op, UnOp::Deref(_)),
        _ => false,
    }
}

/// The name that a place starts at, if the place holds no call.
pub(super) fn simple_root(expression: &Expr) -> Option<&ExprPath> {
    match bare(expression) {
        Expr::Path(path) => Some(path),
        Expr::Field(field) => simple_root(&field.base),
        Expr::Index(index) if is_quiet(&index.index) => simple_root(&index.expr),
        Expr::Unary(unary) if matches!(unary.op, UnOp::Deref(_)) => simple_root(&unary.expr),
        _ => None,
    }
}

/// The name that a place is a field or an element of, with no `*` on the way.
pub(super) fn owning_name(place: &Expr) -> Option<&ExprPath> {
    match bare(place) {
        Expr::Path(path) => Some(path),
        Expr::Field(field) => owning_name(&field.base),
        Expr::Index(index) => owning_name(&index.expr),
        _ => None,
    }
}

/// Whether it only reads names and applies operators.
pub(super) fn is_quiet(expression: &Expr) -> bool {
    match bare(expression) {
        Expr::Lit(_) | Expr::Path(_) => true,
        Expr::Field(field) => is_quiet(&field.base),
        Expr::Index(index) => is_quiet(&index.expr) && is_quiet(&index.index),
        Expr::Unary(unary) => is_quiet(&unary.expr),
        Expr::Cast(cast) => is_quiet(&cast.expr),
        Expr::Binary(binary) => {
            !is_assigning(binary.op) && is_quiet(&binary.left) && is_quiet(&binary.right)
        }
        _ => false,
    }
}

/// Whether it makes no difference which side of an assignment is evaluated first.
pub(super) fn is_in_any_order(assignment: &ExprBinary) -> bool {
    let mut place = bare(&assignment.left);
    while let Expr::Field(ExprField { base, .. }) | Expr::Unary(ExprUnary { expr: base, .. }) =
        place
    {
        place = bare(base);
    }
    matches!(place, Expr::Path(_)) || matches!(bare(&assignment.right), Expr::Lit(_))
}

/// Whether it is made of literals and of names that `is_constant` takes.
pub(super) fn is_constant(expression: &Expr, is_name: &dyn Fn(&Path) -> bool) -> bool {
    let all = |part| is_constant(part, is_name);
    match bare(expression) {
        Expr::Lit(_) => true,
        Expr::Path(path) => path.qself.is_none() && is_name(&path.path),
        Expr::Unary(unary) => matches!(unary.op, UnOp::Neg(_)) && all(&unary.expr),
        Expr::Cast(cast) => all(&cast.expr),
        Expr::Binary(binary) => !is_assigning(binary.op) && all(&binary.left) && all(&binary.right),
        Expr::Array(array) => array.elems.iter().all(all),
        Expr::Tuple(tuple) => tuple.elems.iter().all(all),
        Expr::Repeat(repeat) => all(&repeat.expr),
        _ => false,
    }
}

/// Whether one of its operators has an integer literal for an operand.
pub(super) fn has_integer_operand(expression: &Expr) -> bool {
    let Expr::Binary(binary) = bare(expression) else { return false };
    [&binary.left, &binary.right].into_iter().any(|side| {
        matches!(bare(side), Expr::Lit(literal) if matches!(&literal.lit, Lit::Int(integer) if !integer.suffix().starts_with('f')))
            || has_integer_operand(side)
    })
}

/// Whether it is a call that commonly takes its type from what is expected of it.
pub(super) fn takes_expected_type(expression: &Expr) -> bool {
    const GENERIC: [&str; 14] = [
        "into", "try_into", "default", "parse", "sum", "product", "collect", "zero", "one", "cast",
        "convert", "as_", "random", "gen",
    ];
    const UNWRAPPING: [&str; 5] = ["unwrap", "expect", "ok", "map_err", "unwrap_or_default"];
    match bare(expression) {
        Expr::Cast(cast) => matches!(*cast.ty, Type::Infer(_)),
        Expr::Try(attempt) => takes_expected_type(&attempt.expr),
        Expr::MethodCall(call) if is_among(&call.method, &UNWRAPPING) => {
            takes_expected_type(&call.receiver)
        }
        // An iterator is seldom kept in a place, so this is likely the user's own method.
        Expr::MethodCall(call)
            if is_among(&call.method, &["sum", "product"]) && is_place(&call.receiver) =>
        {
            false
        }
        Expr::MethodCall(call) => call.turbofish.is_none() && is_among(&call.method, &GENERIC),
        Expr::Call(call) => {
            matches!(bare(&call.func), Expr::Path(path) if ends_in(&path.path, &GENERIC))
        }
        _ => false,
    }
}

/// Whether it is `+=` or one of its kin.
pub(super) fn is_assigning(operator: BinOp) -> bool {
    use BinOp::{BitAndAssign, BitOrAssign, BitXorAssign, ShlAssign, ShrAssign};
    let is_on_bits = matches!(
        operator,
        BitAndAssign(_) | BitOrAssign(_) | BitXorAssign(_) | ShlAssign(_) | ShrAssign(_)
    );
    is_on_bits || assigned_operation(operator).is_some()
}

/// The operation of such an operator, if floats have it.
pub(super) fn assigned_operation(operator: BinOp) -> Option<&'static str> {
    Some(match operator {
        BinOp::AddAssign(_) => "Add",
        BinOp::SubAssign(_) => "Sub",
        BinOp::MulAssign(_) => "Mul",
        BinOp::DivAssign(_) => "Div",
        BinOp::RemAssign(_) => "rem",
        _ => return None,
    })
}

/// Whether it is an item whose place in its block makes no difference, as that of a macro does.
pub(super) fn can_move(statement: &Stmt) -> bool {
    match statement {
        Stmt::Item(Item::Verbatim(_) | Item::Macro(_)) => false,
        Stmt::Item(Item::Mod(module)) => {
            !any_word(module.to_token_stream(), &|word| word == "macro_use")
        }
        other => matches!(other, Stmt::Item(_)),
    }
}

/// The name or the position of a field, which `r#` does not change.
pub(super) fn spelling(member: &syn::Member) -> String {
    match member {
        syn::Member::Named(name) => syn::ext::IdentExt::unraw(name).to_string(),
        syn::Member::Unnamed(position) => position.index.to_string(),
    }
}

/// The name of a label, which `r#` does not change.
pub(super) fn label_name(label: &syn::Lifetime) -> String {
    label.to_string().replace("r#", "")
}

pub(super) fn is_among(name: &Ident, names: &[&str]) -> bool {
    names.iter().any(|listed| name == listed)
}

pub(super) fn ends_in(path: &Path, names: &[&str]) -> bool {
    path.segments.last().is_some_and(|last| is_among(&last.ident, names))
}

pub(super) fn is_lower_case(name: &Ident) -> bool {
    !name.to_string().starts_with(char::is_uppercase)
}

/// Whether all its names are written as those of locals and fields are.
pub(super) fn looks_local(tokens: &TokenStream) -> bool {
    words(tokens.clone()).iter().all(is_lower_case)
}

/// As the name of a constant is written.
pub(super) fn is_upper_case(name: &Ident) -> bool {
    !is_lower_case(name) && !name.to_string().contains(char::is_lowercase)
}

/// A tuple struct or a variant.
pub(super) fn is_constructor(path: &Path) -> bool {
    path.segments.last().is_some_and(|last| !is_lower_case(&last.ident))
}

/// Such as `Command::Move`.
pub(super) fn is_variant(path: &Path) -> bool {
    path.segments.iter().rev().nth(1).is_some_and(|owner| !is_lower_case(&owner.ident))
}

/// What a written type tells.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Written {
    /// It may be a float, or hold some by value.
    Open,
    /// An integer, `bool` or `char`.
    Primitive,
    /// A reference to what may be a float.
    Reference,
    /// It is no float, and no store reaches into it.
    Other,
}

pub(super) fn written(ty: &Type) -> Written {
    match ty {
        Type::Group(group) => written(&group.elem),
        Type::Paren(paren) => written(&paren.elem),
        Type::Reference(reference)
            if may_be_float(&reference.elem)
                || matches!(*reference.elem, Type::Infer(_))
                || written(&reference.elem) == Written::Reference =>
        {
            Written::Reference
        }
        Type::Tuple(tuple) if tuple.elems.is_empty() => Written::Other,
        Type::Path(_) if is_other_primitive(ty) => Written::Primitive,
        Type::Path(_) | Type::Macro(_) | Type::Tuple(_) | Type::Array(_) | Type::Infer(_) => {
            Written::Open
        }
        _ => Written::Other,
    }
}

/// Whether the type has a part that is inferred or opaque.
pub(super) fn has_holes(ty: &Type) -> bool {
    any_word(ty.to_token_stream(), &|word| word == "impl" || word == "_")
}

/// Whether any name in the tokens passes. A lifetime is no name.
pub(super) fn any_word(tokens: TokenStream, test: &dyn Fn(&Ident) -> bool) -> bool {
    words(tokens).iter().any(test)
}

pub(super) fn words(tokens: TokenStream) -> Vec<Ident> {
    let (mut found, mut is_lifetime) = (Vec::new(), false);
    for token in tokens {
        match &token {
            TokenTree::Group(group) => found.extend(words(group.stream())),
            TokenTree::Ident(word) if !is_lifetime => found.push(word.clone()),
            _ => {}
        }
        is_lifetime = matches!(token, TokenTree::Punct(punct) if punct.as_char() == '\'');
    }
    found
}

/// The names in the tokens on which, or on whose sum or product, a method may be called.
pub(super) fn receivers(tokens: TokenStream) -> Vec<Ident> {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let found = tokens.iter().enumerate().flat_map(|(index, token)| {
        let is_called = matches!(&tokens[index + 1..], [TokenTree::Punct(dot), TokenTree::Ident(_), ..] if dot.as_char() == '.');
        match token {
            _ if is_called => words(token.clone().into()),
            TokenTree::Group(group) => receivers(group.stream()),
            _ => Vec::new(),
        }
    });
    found.collect()
}

/// Whether the brackets that follow hold the arguments of a macro.
pub(super) fn opens_macro(before: &[TokenTree]) -> bool {
    matches!(before, [.., TokenTree::Ident(name), TokenTree::Punct(bang)]
        if bang.as_char() == '!' && !is_among(name, &["if", "while", "return", "match"]))
}

/// Whether the tokens hold a `break`, a `continue`, or a macro, which may hold one.
pub(super) fn may_jump(tokens: TokenStream) -> bool {
    let tokens: Vec<_> = tokens.into_iter().collect();
    tokens.iter().enumerate().any(|(index, token)| match (token, &tokens[index + 1..]) {
        (TokenTree::Group(group), _) => may_jump(group.stream()),
        (_, [_, TokenTree::Group(_), ..]) if opens_macro(&tokens[..index + 2]) => true,
        (TokenTree::Ident(word), _) => is_among(word, &["break", "continue"]),
        _ => false,
    })
}

/// The group, with other contents.
pub(super) fn regrouped(group: &Group, contents: TokenStream) -> TokenTree {
    let mut regrouped = Group::new(group.delimiter(), contents);
    regrouped.set_span(group.span());
    regrouped.into()
}
