//! What each variable is given. SWC has already told variables of one name apart, by their syntax contexts.

use std::mem::replace;

use rustc_hash::FxHashMap;
use swc_atoms::Atom;
use swc_common::SyntaxContext;
use swc_ecma_ast::{Expr, Function, Ident};

use crate::patterns::Target;

#[derive(Clone, Copy)]
pub enum Whole<'a> {
    Expression(&'a Expr),
    Function(&'a Function),
    Module(&'a str),
}

/// An expression or a module, and the keys that lead from it to a variable.
pub struct Value<'a> {
    pub whole: Whole<'a>,
    pub keys: Vec<&'a str>,
}

#[derive(Default)]
pub struct Binding<'a> {
    /// One for each declaration or assignment; None where only running the code can tell.
    pub values: Vec<Option<Value<'a>>>,
    pub is_assigned: bool,
    pub is_parameter: bool,
    is_declared: bool,
}

#[derive(Default)]
pub struct Bindings<'a>(FxHashMap<(&'a Atom, SyntaxContext), Binding<'a>>);

impl<'a> Bindings<'a> {
    /// None for a global, also one that `declare` describes.
    pub fn find(&self, name: &'a Ident) -> Option<&Binding<'a>> {
        self.0.get(&(&name.sym, name.ctxt)).filter(|binding| binding.is_declared)
    }

    pub fn declare(&mut self, name: &'a Ident) {
        self.0.entry((&name.sym, name.ctxt)).or_default().is_declared = true;
    }

    pub fn bind(&mut self, target: Target<'a>, whole: Option<Whole<'a>>) {
        self.give(target, whole, |binding| binding.is_declared = true);
    }

    pub fn bind_parameter(&mut self, target: Target<'a>) {
        self.give(target, None, |binding| (binding.is_declared, binding.is_parameter) = (true, true));
    }

    pub fn assign(&mut self, target: Target<'a>, whole: Option<Whole<'a>>) {
        self.give(target, whole, |binding| binding.is_assigned = true);
    }

    /// Call it once all is declared: where TypeScript lets a variable share its name, the import is a type.
    pub fn bind_import(&mut self, name: &'a Ident, value: Value<'a>) {
        let binding = self.0.entry((&name.sym, name.ctxt)).or_default();
        if !replace(&mut binding.is_declared, true) {
            binding.values.push(Some(value));
        }
    }

    fn give(&mut self, target: Target<'a>, whole: Option<Whole<'a>>, mark: fn(&mut Binding)) {
        target.distribute(whole.map(|_| &[][..]), &mut |name, keys| {
            let new = || Binding { values: Vec::with_capacity(1), ..Binding::default() };
            let binding = self.0.entry((&name.sym, name.ctxt)).or_insert_with(new);
            binding.values.push(whole.zip(keys).map(|(whole, keys)| Value { whole, keys: keys.to_vec() }));
            mark(binding);
        });
    }
}
