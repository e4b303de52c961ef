//! Finds a file's calls.

use swc_core::ecma::ast::{CallExpr, Expr, Program};
use swc_core::ecma::visit::{Visit, VisitWith, noop_visit_type};

use crate::syntax::in_tree;

#[derive(Clone, Copy)]
pub struct Call<'a> {
    /// What an edit of the whole call applies to.
    pub node: &'a Expr,
    pub parts: &'a CallExpr,
}

/// In source order, a call before the calls inside it.
pub fn calls_in(program: &Program) -> Vec<Call<'_>> {
    let mut finder = Finder(Vec::new());
    program.visit_with(&mut finder);
    finder.0
}

struct Finder<'a>(Vec<Call<'a>>);

impl Visit for Finder<'_> {
    noop_visit_type!();

    fn visit_expr(&mut self, node: &Expr) {
        // SAFETY: a finder visits only the program that `calls_in` borrows for as long as its result lives.
        let node = unsafe { in_tree(node) };
        if let Expr::Call(parts) = node {
            self.0.push(Call { node, parts });
        }
        node.visit_children_with(self);
    }
}
