//! The struct under the derive.

use syn::{Data, DeriveInput, Error, Field, Fields, Result, Type, Visibility};

const OTHER_PRIMITIVES: [&str; 16] = [
    "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize", "f16",
    "f128", "bool", "char",
];

const EXAMPLE: &str = "`struct Name(f32);`";

/// The one field, if the item has the shape of a model float.
pub(crate) fn field(input: &DeriveInput) -> Result<&Field> {
    let not_a_struct = format!("`ModelFloat` needs a struct; write {EXAMPLE}");
    let fields = match &input.data {
        Data::Struct(data) => &data.fields,
        Data::Enum(data) => return Err(Error::new_spanned(data.enum_token, not_a_struct)),
        Data::Union(data) => return Err(Error::new_spanned(data.union_token, not_a_struct)),
    };
    if !input.generics.params.is_empty() {
        let message = "a model float cannot be generic; remove the parameters, and declare a type for each use";
        return Err(Error::new_spanned(&input.generics, message));
    }
    let field = only_field(input, fields)?;
    if !may_be_float(&field.ty) {
        return Err(Error::new_spanned(
            &field.ty,
            "the field is not a float; make it an `f32` or an `f64`",
        ));
    }
    if !matches!(field.vis, Visibility::Inherited) {
        let message = "a visible field would let other code skip the checks; make it private, and read it with `get()`";
        return Err(Error::new_spanned(&field.vis, message));
    }
    Ok(field)
}

fn only_field<'a>(input: &DeriveInput, fields: &'a Fields) -> Result<&'a Field> {
    let mut fields = fields.iter();
    match (fields.next(), fields.next()) {
        (Some(field), None) => Ok(field),
        (_, Some(second)) => {
            Err(Error::new_spanned(second, "a model float has exactly one field; remove this one"))
        }
        (None, None) => Err(Error::new_spanned(
            &input.ident,
            format!("a model float needs a field; write {EXAMPLE}"),
        )),
    }
}

/// Whether a type is not known by its syntax to be something else. Any name may be an alias.
pub(crate) fn may_be_float(ty: &Type) -> bool {
    match bare(ty) {
        Type::Path(_) => {
            !is_other_primitive(ty) && !is_named(ty, &["String", "Vec", "Option", "Box"])
        }
        Type::Macro(_) => true,
        _ => false,
    }
}

pub(crate) fn is_other_primitive(ty: &Type) -> bool {
    is_named(ty, &OTHER_PRIMITIVES)
}

fn is_named(ty: &Type, names: &[&str]) -> bool {
    let Type::Path(path) = bare(ty) else { return false };
    path.path.segments.last().is_some_and(|last| names.iter().any(|name| last.ident == name))
}

fn bare(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => bare(&group.elem),
        Type::Paren(paren) => bare(&paren.elem),
        other => other,
    }
}
