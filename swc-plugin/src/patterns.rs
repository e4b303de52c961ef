//! Small questions about patterns. SWC has several types for what Babel calls a pattern.

use swc_ecma_ast::*;

use crate::syntax::{key_name, unwrap};

/// What a declaration, a parameter or an assignment gives a value to.
#[derive(Clone, Copy)]
pub enum Target<'a> {
    Name(&'a Ident),
    Array(&'a ArrayPat),
    Object(&'a ObjectPat),
    /// Has a default, or takes the rest: its value is not simply what it is given.
    Indirect(&'a Pat),
    /// A member, which is no variable.
    Other,
}

impl<'a> From<&'a Expr> for Target<'a> {
    fn from(node: &'a Expr) -> Self {
        unwrap(node).as_ident().map_or(Self::Other, Self::Name)
    }
}

impl<'a> From<&'a Pat> for Target<'a> {
    fn from(pattern: &'a Pat) -> Self {
        match pattern {
            Pat::Ident(name) => Self::Name(name),
            Pat::Array(array) => Self::Array(array),
            Pat::Object(object) => Self::Object(object),
            Pat::Assign(AssignPat { left: inner, .. }) | Pat::Rest(RestPat { arg: inner, .. }) => {
                Self::Indirect(inner)
            }
            Pat::Expr(node) => Self::from(&**node),
            _ => Self::Other,
        }
    }
}

impl<'a> From<&'a AssignTarget> for Target<'a> {
    fn from(target: &'a AssignTarget) -> Self {
        match target {
            AssignTarget::Pat(AssignTargetPat::Array(array)) => Self::Array(array),
            AssignTarget::Pat(AssignTargetPat::Object(object)) => Self::Object(object),
            AssignTarget::Simple(SimpleAssignTarget::Ident(name)) => Self::Name(name),
            AssignTarget::Simple(
                SimpleAssignTarget::Paren(ParenExpr { expr, .. })
                | SimpleAssignTarget::TsAs(TsAsExpr { expr, .. })
                | SimpleAssignTarget::TsSatisfies(TsSatisfiesExpr { expr, .. })
                | SimpleAssignTarget::TsNonNull(TsNonNullExpr { expr, .. })
                | SimpleAssignTarget::TsTypeAssertion(TsTypeAssertion { expr, .. }),
            ) => Self::from(&**expr),
            _ => Self::Other,
        }
    }
}

impl<'a> Target<'a> {
    /// Calls `give` for each name in source order, with the keys that lead to it, if keys alone do.
    pub fn distribute(self, keys: Option<&[&'a str]>, give: &mut dyn FnMut(&'a Ident, Option<&[&'a str]>)) {
        let through = |key: Option<&'a str>| Some([keys?, &[key?]].concat());
        match self {
            Self::Name(name) => give(name, keys),
            Self::Indirect(inner) => Self::from(inner).distribute(None, give),
            Self::Array(array) => {
                array.elems.iter().flatten().for_each(|element| Self::from(element).distribute(None, give));
            }
            Self::Object(object) => object.props.iter().for_each(|property| match property {
                ObjectPatProp::KeyValue(KeyValuePatProp { key, value }) => {
                    Self::from(&**value).distribute(through(key_name(key)).as_deref(), give);
                }
                ObjectPatProp::Assign(AssignPatProp { key, value, .. }) => {
                    give(key, through(value.is_none().then_some(&key.sym)).as_deref());
                }
                ObjectPatProp::Rest(rest) => Self::from(&*rest.arg).distribute(None, give),
                _ => {}
            }),
            Self::Other => {}
        }
    }
}

/// The names that the patterns bind or assign, in source order.
pub fn names_in<'a>(patterns: impl IntoIterator<Item = impl Into<Target<'a>>>) -> Vec<&'a Ident> {
    let mut names = Vec::new();
    for pattern in patterns {
        pattern.into().distribute(None, &mut |name, _| names.push(name));
    }
    names
}

pub fn without_default(pattern: &Pat) -> &Pat {
    pattern.as_assign().map_or(pattern, |default| &default.left)
}

pub fn has_default(pattern: &Pat) -> bool {
    match pattern {
        Pat::Rest(rest) => has_default(&rest.arg),
        Pat::Array(array) => array.elems.iter().flatten().any(has_default),
        Pat::Object(object) => object.props.iter().any(|property| match property {
            ObjectPatProp::KeyValue(property) => has_default(&property.value),
            ObjectPatProp::Assign(shorthand) => shorthand.value.is_some(),
            _ => false,
        }),
        _ => pattern.is_assign(),
    }
}

/// The keys of an object pattern. Anything else has none.
pub fn keys_of(pattern: &Pat) -> Vec<&str> {
    let properties = pattern.as_object().into_iter().flat_map(|object| &object.props);
    properties
        .filter_map(|property| match property {
            ObjectPatProp::KeyValue(property) => key_name(&property.key),
            ObjectPatProp::Assign(shorthand) => Some(&*shorthand.key.sym),
            _ => None,
        })
        .collect()
}

pub fn head_of(head: &ForHead) -> Option<&Pat> {
    match head {
        ForHead::VarDecl(variables) => Some(&variables.decls.first()?.name),
        ForHead::UsingDecl(variables) => Some(&variables.decls.first()?.name),
        ForHead::Pat(pattern) => Some(pattern),
        _ => None,
    }
}
