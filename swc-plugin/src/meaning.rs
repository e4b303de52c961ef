//! What an expression can stand for, and what its members and its calls then stand for.

use std::ptr;

use swc_core::ecma::ast::Expr;

use crate::syntax::FunctionNode;

#[derive(Clone, Copy, PartialEq)]
pub enum Method {
    Each,
    For,
}

#[derive(Clone)]
pub enum Meaning<'a> {
    /// The module `each-hooks`.
    Package,
    /// Any other module, or the global object.
    Module,
    /// An export that its name says nothing about.
    Export,
    /// `it`, `describe` and their kin, behind any modifiers.
    Test,
    /// `it.each`, not yet called.
    Method(Method),
    /// `it.each(rows)`, with the calls that it may have come from.
    Table(Vec<Origin<'a>>),
    Hook(String),
    WithArgs,
    Function(FunctionNode<'a>),
}

#[derive(Clone, Copy)]
pub struct Origin<'a> {
    /// A call or a tagged template.
    pub call: &'a Expr,
    pub method: Method,
}

pub const PACKAGE: &str = "each-hooks";

const TESTS: [&str; 9] = ["it", "test", "describe", "suite", "fit", "xit", "xtest", "fdescribe", "xdescribe"];
const HOOKS: [&str; 6] = ["beforeEach", "afterEach", "beforeAll", "afterAll", "aroundEach", "aroundAll"];
const GLOBAL_OBJECTS: [&str; 3] = ["globalThis", "global", "window"];

/// Imports cannot be followed, so `dbTest` and `itWithServer` go by their names. A wrong guess is harmless:
/// the runtime records nothing for a call that registers nothing.
pub fn is_named_like_test(name: &str) -> bool {
    let starts_with_word = |word| {
        name.strip_prefix(word).is_some_and(|rest| rest.starts_with(|next: char| next.is_ascii_uppercase()))
    };
    TESTS.contains(&name)
        || ["it", "test", "describe", "suite"].into_iter().any(starts_with_word)
        || ["It", "Test", "Describe", "Suite"].into_iter().any(|word| name.ends_with(word))
}

pub fn meaning_of_global<'a>(name: &str) -> Option<Meaning<'a>> {
    if TESTS.contains(&name) {
        return Some(Meaning::Test);
    }
    if HOOKS.contains(&name) {
        return Some(Meaning::Hook(name.into()));
    }
    GLOBAL_OBJECTS.contains(&name).then_some(Meaning::Module)
}

pub fn meaning_of_member<'a>(object: &Meaning<'a>, name: &str) -> Option<Meaning<'a>> {
    Some(match (object, name) {
        (Meaning::Package | Meaning::Module, "default") => object.clone(),
        (Meaning::Package, "withArgs") => Meaning::WithArgs,
        (Meaning::Module | Meaning::Export, "extend") => Meaning::Test,
        (Meaning::Module, _) if is_named_like_test(name) => Meaning::Test,
        (Meaning::Module, _) if HOOKS.contains(&name) => Meaning::Hook(name.into()),
        (Meaning::Module, _) => Meaning::Export,
        (Meaning::Test, "each") => Meaning::Method(Method::Each),
        (Meaning::Test, "for") => Meaning::Method(Method::For),
        (Meaning::Test, _) if HOOKS.contains(&name) => Meaning::Hook(format!("test.{name}")),
        (Meaning::Test, _) => Meaning::Test,
        _ => return None,
    })
}

pub fn meaning_of_result<'a>(callee: &Meaning<'a>, call: &'a Expr) -> Option<Meaning<'a>> {
    match *callee {
        Meaning::Method(method) => Some(Meaning::Table(vec![Origin { call, method }])),
        Meaning::Test => Some(Meaning::Test),
        _ => None,
    }
}

/// For `ok ? a : b` and `a || b`. Names are recorded only when there is one function that they can be of.
pub fn meaning_of_either<'a>(a: Option<Meaning<'a>>, b: Option<Meaning<'a>>) -> Option<Meaning<'a>> {
    match (a, b) {
        (Some(Meaning::Test), _) | (_, Some(Meaning::Test)) => Some(Meaning::Test),
        (Some(Meaning::Table(mut origins)), Some(Meaning::Table(mut added))) => {
            added.retain(|new| !origins.iter().any(|origin| ptr::eq(origin.call, new.call)));
            origins.append(&mut added);
            Some(Meaning::Table(origins))
        }
        (Some(Meaning::Method(a)), Some(Meaning::Method(b))) => (a == b).then_some(Meaning::Method(a)),
        (table @ Some(Meaning::Table(_)), _) | (_, table @ Some(Meaning::Table(_))) => table,
        _ => None,
    }
}
