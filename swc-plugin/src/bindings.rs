//! Where each variable is declared, and whether it is assigned again: what Babel's scopes tell its plugins.
//! SWC has already told variables of one name apart, by their syntax contexts.

use std::collections::hash_map::Entry;

use rustc_hash::{FxHashMap, FxHashSet};
use swc_core::atoms::Atom;
use swc_core::common::SyntaxContext;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith, noop_visit_type};

use crate::syntax::{in_tree, unwrap};

pub type Variable<'a> = (&'a Atom, SyntaxContext);

pub fn variable_of(name: &Ident) -> Variable<'_> {
    (&name.sym, name.ctxt)
}

#[derive(Clone, Copy)]
pub enum Declaration<'a> {
    Import(&'a ImportDecl, &'a ImportSpecifier),
    ImportEquals(&'a TsImportEqualsDecl),
    Function(&'a Function),
    Declarator(&'a VarDeclarator),
    /// A parameter, a class or the like, which hides a global and stands for nothing.
    Other,
}

#[derive(Default)]
pub struct Bindings<'a> {
    declarations: FxHashMap<Variable<'a>, Declaration<'a>>,
    reassigned: FxHashSet<Variable<'a>>,
    mentioned: FxHashSet<Variable<'a>>,
}

impl<'a> Bindings<'a> {
    pub fn of(program: &'a Program) -> Self {
        let mut collector =
            Collector { bindings: Self::default(), target: Target::Declared(Declaration::Other) };
        program.visit_with(&mut collector);
        collector.bindings
    }

    /// None for a global, also one that `declare` describes.
    pub fn declaration_of(&self, variable: Variable<'a>) -> Option<Declaration<'a>> {
        self.declarations.get(&variable).copied()
    }

    pub fn is_reassigned(&self, variable: Variable<'a>) -> bool {
        self.reassigned.contains(&variable)
    }

    pub fn has_name(&self, name: &str) -> bool {
        self.mentioned.iter().any(|(mentioned, _)| *mentioned == name)
    }

    pub fn has_global(&self, name: &str) -> bool {
        self.mentioned.iter().any(|variable| variable.0 == name && !self.declarations.contains_key(variable))
    }
}

/// What happens to the names of the pattern that is being visited.
#[derive(Clone, Copy)]
enum Target<'a> {
    Declared(Declaration<'a>),
    Assigned,
}

struct Collector<'a> {
    bindings: Bindings<'a>,
    target: Target<'a>,
}

impl<'a> Collector<'a> {
    fn keep<Node>(node: &Node) -> &'a Node {
        // SAFETY: a collector visits only the program that `Bindings::of` borrows for 'a.
        unsafe { in_tree(node) }
    }

    fn declare(&mut self, name: &Ident, declaration: Declaration<'a>) {
        match self.bindings.declarations.entry(variable_of(Self::keep(name))) {
            Entry::Occupied(_) => self.assign(name),
            Entry::Vacant(entry) => _ = entry.insert(declaration),
        }
    }

    fn assign(&mut self, name: &Ident) {
        self.bindings.reassigned.insert(variable_of(Self::keep(name)));
    }

    fn assign_expression(&mut self, target: &Expr) {
        if let Expr::Ident(name) = unwrap(target) {
            self.assign(name);
        }
    }

    fn visit_as(&mut self, target: Target<'a>, visit: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.target, target);
        visit(self);
        self.target = outer;
    }
}

impl Visit for Collector<'_> {
    noop_visit_type!();

    fn visit_ident(&mut self, name: &Ident) {
        self.bindings.mentioned.insert(variable_of(Self::keep(name)));
    }

    fn visit_binding_ident(&mut self, name: &BindingIdent) {
        match self.target {
            Target::Declared(declaration) => self.declare(name, declaration),
            Target::Assigned => self.assign(name),
        }
        self.visit_ident(name);
    }

    fn visit_expr(&mut self, node: &Expr) {
        match node {
            Expr::Update(update) => self.assign_expression(&update.arg),
            Expr::Fn(FnExpr { ident: Some(name), .. }) | Expr::Class(ClassExpr { ident: Some(name), .. }) => {
                self.declare(name, Declaration::Other);
            }
            _ => {}
        }
        // A default value inside a pattern can hold functions, whose parameters are not the pattern's.
        self.visit_as(Target::Declared(Declaration::Other), |this| node.visit_children_with(this));
    }

    fn visit_pat(&mut self, pattern: &Pat) {
        if let Pat::Expr(target) = pattern {
            self.assign_expression(target);
        }
        pattern.visit_children_with(self);
    }

    fn visit_assign_target(&mut self, target: &AssignTarget) {
        if let AssignTarget::Simple(
            SimpleAssignTarget::Paren(ParenExpr { expr, .. })
            | SimpleAssignTarget::TsAs(TsAsExpr { expr, .. })
            | SimpleAssignTarget::TsSatisfies(TsSatisfiesExpr { expr, .. })
            | SimpleAssignTarget::TsNonNull(TsNonNullExpr { expr, .. })
            | SimpleAssignTarget::TsTypeAssertion(TsTypeAssertion { expr, .. }),
        ) = target
        {
            self.assign_expression(expr);
        }
        self.visit_as(Target::Assigned, |this| target.visit_children_with(this));
    }

    fn visit_for_head(&mut self, head: &ForHead) {
        self.visit_as(Target::Assigned, |this| head.visit_children_with(this));
    }

    fn visit_var_declarator(&mut self, declarator: &VarDeclarator) {
        let declaration = Declaration::Declarator(Self::keep(declarator));
        self.visit_as(Target::Declared(declaration), |this| declarator.visit_children_with(this));
    }

    fn visit_decl(&mut self, node: &Decl) {
        match node {
            // What only describes a variable, as `declare` and an overload do, is gone unless plugins run first.
            Decl::Var(variables) if variables.declare => return,
            Decl::TsModule(namespace) if namespace.declare => return,
            Decl::Fn(FnDecl { function, .. }) if function.body.is_none() => return,
            Decl::Fn(FnDecl { ident, function, .. }) => {
                self.declare(ident, Declaration::Function(Self::keep(&**function)));
            }
            Decl::Class(class) => self.declare(&class.ident, Declaration::Other),
            _ => {}
        }
        node.visit_children_with(self);
    }

    fn visit_default_decl(&mut self, node: &DefaultDecl) {
        match node {
            DefaultDecl::Fn(FnExpr { ident: Some(name), function }) if function.body.is_some() => {
                self.declare(name, Declaration::Function(Self::keep(&**function)));
            }
            DefaultDecl::Class(ClassExpr { ident: Some(name), .. }) => self.declare(name, Declaration::Other),
            _ => {}
        }
        node.visit_children_with(self);
    }

    fn visit_import_decl(&mut self, import: &ImportDecl) {
        let import = Self::keep(import);
        for specifier in &import.specifiers {
            let name = match specifier {
                ImportSpecifier::Named(named) => &named.local,
                ImportSpecifier::Default(default) => &default.local,
                ImportSpecifier::Namespace(namespace) => &namespace.local,
                _ => continue,
            };
            self.declare(name, Declaration::Import(import, specifier));
            self.visit_ident(name);
        }
    }

    fn visit_module_decl(&mut self, node: &ModuleDecl) {
        if let ModuleDecl::TsImportEquals(import) = node {
            self.declare(&import.id, Declaration::ImportEquals(Self::keep(&**import)));
        }
        node.visit_children_with(self);
    }
}
