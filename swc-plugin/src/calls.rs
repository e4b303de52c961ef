//! One walk that finds a file's calls and loops, and what its variables are given.

use std::iter::successors;
use std::mem::take;

use rustc_hash::{FxHashMap, FxHashSet};
use swc_atoms::Atom;
use swc_common::Span;
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith, noop_visit_type};

use crate::bindings::{Bindings, Value, Whole};
use crate::patterns::{Target, head_of};
use crate::syntax::{FunctionNode::Plain, *};

/// What stands around a node, from the inside out.
#[derive(Clone, Copy, Default)]
pub struct Place<'a>(Option<&'a (Holder<'a>, Address, Place<'a>)>);

#[derive(Clone, Copy)]
pub enum Holder<'a> {
    Callee,
    ArgumentsOf(&'a Expr),
    Function,
    LoopBody,
}

impl<'a> Place<'a> {
    /// Each comes with the address of its call, function or loop body.
    pub fn holders(self) -> impl Iterator<Item = (Holder<'a>, Address)> {
        successors(self.0, |(.., outer)| outer.0).map(|&(holder, node, _)| (holder, node))
    }

    /// The calls, functions and loop bodies that hold it.
    pub fn nodes(self) -> impl Iterator<Item = Address> {
        self.holders().map(|(_, node)| node)
    }

    pub fn functions(self) -> impl Iterator<Item = Address> {
        self.holders().filter_map(|(holder, node)| matches!(holder, Holder::Function).then_some(node))
    }

    /// The nearest function around it.
    pub fn function(self) -> Option<Address> {
        self.functions().next()
    }

    /// The calls whose callbacks hold it.
    pub fn calls_around(self) -> impl Iterator<Item = CallNode<'a>> {
        let mut is_in_function = false;
        self.holders().filter_map(move |(holder, _)| {
            is_in_function |= matches!(holder, Holder::Function);
            let Holder::ArgumentsOf(call) = holder else { return None };
            as_call(call).filter(|_| take(&mut is_in_function))
        })
    }
}

/// What an expression's parent does with it, parentheses and type-only wrappers aside.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Usage {
    Callee,
    Argument,
    Object,
    /// As for `a?.b()` in `a?.b().c`.
    ContinuedChain,
    /// Also an arrow's whole body.
    Statement,
    AwaitedStatement,
    #[default]
    Other,
}

#[derive(Clone, Copy)]
pub struct Call<'a> {
    pub syntax: CallNode<'a>,
    pub place: Place<'a>,
    pub usage: Usage,
}

pub struct LoopStatement<'a> {
    pub node: &'a Stmt,
    /// The loop with its labels.
    pub labelled: &'a Stmt,
    pub body: &'a Stmt,
    pub place: Place<'a>,
}

/// An `await`, a `yield` or a `for await`.
pub struct Pause<'a> {
    pub span: Span,
    /// The expression, if it is an `await`.
    pub awaited: Option<&'a Expr>,
    pub place: Place<'a>,
}

/// Each list has a node before those inside it.
#[derive(Default)]
pub struct Contents<'a> {
    pub bindings: Bindings<'a>,
    pub calls: Vec<Call<'a>>,
    /// The nearest function around each call and tagged template whose result may be kept.
    pub holders: FxHashMap<Address, Option<Address>>,
    /// Each `new X(…)`.
    pub constructions: Vec<Place<'a>>,
    pub loops: Vec<LoopStatement<'a>>,
    pub pauses: Vec<Pause<'a>>,
    /// Each mention of `module` or `exports`.
    pub common_js_names: Vec<&'a Ident>,
    /// The names that `typeof` is applied to.
    pub tested_names: Vec<&'a Ident>,
    pub has_in_source_tests: bool,
    /// What the file imports or requires.
    pub imports: Vec<&'a str>,
    /// The names in use that start with `_`, as all that the edits add do.
    pub taken_names: FxHashSet<&'a str>,
    /// The variables whose value is passed, printed, compared or read from, and the members that are passed.
    pub passed_names: FxHashSet<&'a Atom>,
    /// The functions of classes and object literals, by their key.
    pub methods: FxHashMap<&'a str, Vec<Address>>,
}

pub fn contents_of(program: &Program) -> Contents<'_> {
    let mut walk = Walk::default();
    program.visit_with(&mut walk);
    for (name, value) in walk.imported {
        walk.contents.bindings.bind_import(name, value);
    }
    walk.contents
}

#[derive(Default)]
struct Walk<'a> {
    contents: Contents<'a>,
    imported: Vec<(&'a Ident, Value<'a>)>,
    place: Place<'a>,
    /// For the expression that is visited next.
    usage: Usage,
    /// Of the loop that is being visited, until the walk reaches it.
    loop_body: Option<Address>,
}

impl<'a> Walk<'a> {
    /// SWC's `Visit` does not say that nodes live as long as their tree.
    fn keep<Node>(node: &Node) -> &'a Node {
        // SAFETY: a walk visits only the program that `contents_of` borrows for 'a.
        unsafe { &*std::ptr::from_ref(node) }
    }

    fn inside<Node>(&mut self, holder: Holder<'a>, node: &Node, visit: impl FnOnce(&mut Self)) {
        let outer = self.place;
        self.place = Place(Some(Box::leak(Box::new((holder, address_of(node), outer)))));
        visit(self);
        self.place = outer;
    }

    fn visit_used(&mut self, node: &Expr, usage: Usage) {
        self.usage = usage;
        self.visit_expr(node);
    }

    fn visit_head(&mut self, parent: &Expr, head: &Expr, usage: Usage) {
        let is_continued = parent.is_opt_chain() && is_chain_link(head);
        self.visit_used(head, if is_continued { Usage::ContinuedChain } else { usage });
    }

    fn visit_call(&mut self, syntax: CallNode<'a>, usage: Usage) {
        self.contents.calls.push(Call { syntax, place: self.place, usage });
        if syntax.is_import() || syntax.callee.and_then(last_name) == Some("require") {
            self.contents.imports.extend(syntax.first_argument().and_then(string_value).map(as_name));
        }
        if let Some(callee) = syntax.callee {
            self.inside(Holder::Callee, syntax.node, |this| {
                this.visit_head(syntax.node, callee, Usage::Callee)
            });
        }
        self.note_passed_members(syntax.args);
        self.inside(Holder::ArgumentsOf(syntax.node), syntax.node, |this| {
            for argument in syntax.args {
                this.usage = if argument.spread.is_none() { Usage::Argument } else { Usage::Other };
                this.visit_expr_or_spread(argument);
            }
        });
    }

    fn visit_member(&mut self, node: &Expr, member: &MemberExpr) {
        self.contents.has_in_source_tests |=
            unwrap(&member.obj).is_meta_prop() && member_name(&member.prop) == Some("vitest");
        self.note_passed(&member.obj);
        self.visit_head(node, &member.obj, Usage::Object);
        member.prop.as_computed().inspect(|key| self.note_passed(&key.expr));
        member.prop.visit_with(self);
    }

    fn visit_loop(&mut self, node: &Stmt, body: &Stmt) {
        let outer = self.loop_body.replace(address_of(body));
        node.visit_children_with(self);
        self.loop_body = outer;
    }

    fn visit_as_function<Node: VisitWith<Self>>(&mut self, node: &Node) {
        self.inside(Holder::Function, node, |this| node.visit_children_with(this));
    }

    fn note_passed(&mut self, node: &Expr) {
        self.contents.passed_names.extend(unwrap(Self::keep(node)).as_ident().map(|name| &name.sym));
    }

    fn note_passed_members(&mut self, arguments: &'a [ExprOrSpread]) {
        let members = arguments.iter().filter_map(|item| as_member(unwrap(unspread(item)?))?.prop.as_ident());
        self.contents.passed_names.extend(members.map(|name| &name.sym));
    }

    fn note_pause(&mut self, span: Span, awaited: Option<&'a Expr>) {
        self.contents.pauses.push(Pause { span, awaited, place: self.place });
    }

    fn note_method(&mut self, key: &PropName, function: Option<FunctionNode>) {
        if let Some((function, name)) = function.zip(key_name(Self::keep(key))) {
            self.contents.methods.entry(name).or_default().push(function.address());
        }
    }

    fn bind_name(&mut self, name: &Ident, whole: Option<Whole<'a>>) {
        self.contents.bindings.bind(Target::Name(Self::keep(name)), whole);
    }

    fn bind_parameter(&mut self, pattern: &Pat) {
        self.contents.bindings.bind_parameter(Self::keep(pattern).into());
    }

    fn import(&mut self, name: &'a Ident, module: &'a str, key: Option<&'a str>) {
        self.visit_ident(name);
        self.imported.push((name, Value { whole: Whole::Module(module), keys: key.into_iter().collect() }));
    }
}

impl Visit for Walk<'_> {
    noop_visit_type!();

    fn visit_ident(&mut self, name: &Ident) {
        let name = Self::keep(name);
        match name.sym.as_str() {
            "module" | "exports" => self.contents.common_js_names.push(name),
            text if text.starts_with('_') => _ = self.contents.taken_names.insert(text),
            _ => {}
        }
    }

    fn visit_expr(&mut self, node: &Expr) {
        let (node, usage) = (unwrap(Self::keep(node)), take(&mut self.usage));
        if !matches!(usage, Usage::Callee | Usage::Object) && callee_of(node).is_some() {
            self.contents.holders.insert(address_of(node), self.place.function());
        }
        if let Some(call) = as_call(node) {
            return self.visit_call(call, usage);
        }
        if let Some(member) = as_member(node) {
            return self.visit_member(node, member);
        }
        match node {
            Expr::Await(awaited) => {
                self.note_pause(awaited.span, Some(node));
                if matches!(usage, Usage::Statement | Usage::AwaitedStatement) {
                    return self.visit_used(&awaited.arg, Usage::AwaitedStatement);
                }
            }
            // For a function that a namespace adds to, SWC makes up an assignment and a parameter of its name.
            Expr::Assign(AssignExpr { op, left, right, span }) if !span.is_dummy() => {
                let gives_right = *op == AssignOp::Assign || op.may_short_circuit();
                self.contents.bindings.assign(left.into(), gives_right.then_some(Whole::Expression(right)));
            }
            Expr::Tpl(template) => template.exprs.iter().for_each(|part| self.note_passed(part)),
            Expr::TaggedTpl(tagged) => tagged.tpl.exprs.iter().for_each(|part| self.note_passed(part)),
            Expr::Bin(both) => [&both.left, &both.right].into_iter().for_each(|part| self.note_passed(part)),
            Expr::New(construction) => {
                self.contents.constructions.push(self.place);
                self.note_passed_members(construction.args.as_deref().unwrap_or_default());
            }
            Expr::Yield(yielded) => self.note_pause(yielded.span, None),
            Expr::Update(update) => self.contents.bindings.assign((&*update.arg).into(), None),
            Expr::Unary(UnaryExpr { op: UnaryOp::TypeOf, arg, .. }) => {
                self.contents.tested_names.extend(unwrap(arg).as_ident());
            }
            Expr::Fn(FnExpr { ident: Some(name), .. }) | Expr::Class(ClassExpr { ident: Some(name), .. }) => {
                self.bind_name(name, None);
            }
            _ => {}
        }
        node.visit_children_with(self);
    }

    fn visit_stmt(&mut self, statement: &Stmt) {
        if self.loop_body.take_if(|body| *body == address_of(statement)).is_some() {
            return self.inside(Holder::LoopBody, statement, |this| this.visit_stmt(statement));
        }
        let labelled = Self::keep(statement);
        let mut node = labelled;
        while let Stmt::Labeled(LabeledStmt { label, body, .. }) = node {
            self.visit_ident(label);
            node = body;
        }
        match node {
            Stmt::Expr(statement) => self.visit_used(&statement.expr, Usage::Statement),
            Stmt::ForOf(ForOfStmt { body, .. })
            | Stmt::ForIn(ForInStmt { body, .. })
            | Stmt::For(ForStmt { body, .. }) => {
                self.contents.loops.push(LoopStatement { node, labelled, body, place: self.place });
                node.as_for_of()
                    .filter(|head| head.is_await)
                    .inspect(|head| self.note_pause(head.span, None));
                self.visit_loop(node, body);
            }
            Stmt::While(WhileStmt { body, .. }) | Stmt::DoWhile(DoWhileStmt { body, .. }) => {
                self.visit_loop(node, body)
            }
            _ => node.visit_children_with(self),
        }
    }

    fn visit_expr_or_spread(&mut self, item: &ExprOrSpread) {
        unspread(item).inspect(|node| self.note_passed(node));
        self.visit_expr(&item.expr);
    }

    fn visit_prop(&mut self, node: &Prop) {
        match node {
            Prop::Method(method) => self.note_method(&method.key, Some(Plain(&method.function))),
            Prop::KeyValue(property) => self.note_method(&property.key, inline_function(&property.value)),
            Prop::Getter(_) | Prop::Setter(_) => return self.visit_as_function(node),
            _ => {}
        }
        node.visit_children_with(self);
    }

    /// A class is a function too: its fields are part of its text, and run later.
    fn visit_class(&mut self, class: &Class) {
        class.decorators.visit_with(self);
        class.super_class.visit_with(self);
        self.inside(Holder::Function, class, |this| class.body.visit_with(this));
    }

    fn visit_class_member(&mut self, node: &ClassMember) {
        match node {
            ClassMember::Method(method) => self.note_method(&method.key, Some(Plain(&method.function))),
            ClassMember::ClassProp(ClassProp { key, value: Some(value), .. }) => {
                self.note_method(key, inline_function(value))
            }
            ClassMember::Constructor(_) => return self.visit_as_function(node),
            _ => {}
        }
        node.visit_children_with(self);
    }

    fn visit_function(&mut self, function: &Function) {
        self.visit_as_function(function);
    }

    fn visit_arrow_expr(&mut self, arrow: &ArrowExpr) {
        self.inside(Holder::Function, arrow, |this| {
            arrow.params.iter().for_each(|parameter| this.bind_parameter(parameter));
            arrow.params.visit_with(this);
            match arrow.body.as_expr() {
                Some(result) => this.visit_used(result, Usage::Statement),
                None => arrow.body.visit_with(this),
            }
        });
    }

    fn visit_param(&mut self, parameter: &Param) {
        if !parameter.span.is_dummy() {
            self.bind_parameter(&parameter.pat);
        }
        parameter.visit_children_with(self);
    }

    fn visit_ts_param_prop_param(&mut self, parameter: &TsParamPropParam) {
        match Self::keep(parameter) {
            TsParamPropParam::Ident(name) => self.contents.bindings.bind_parameter(Target::Name(name)),
            TsParamPropParam::Assign(default) => self.bind_parameter(&default.left),
            _ => {}
        }
        parameter.visit_children_with(self);
    }

    fn visit_catch_clause(&mut self, clause: &CatchClause) {
        Self::keep(clause).param.as_ref().inspect(|error| self.contents.bindings.bind((*error).into(), None));
        clause.visit_children_with(self);
    }

    fn visit_for_head(&mut self, head: &ForHead) {
        head.visit_children_with(self);
        // Each iteration gives the head a value, whether it declares its names or not.
        if let Some(pattern) = head_of(Self::keep(head)) {
            self.contents.bindings.assign(pattern.into(), None);
        }
    }

    fn visit_var_declarator(&mut self, declarator: &VarDeclarator) {
        let VarDeclarator { name, init, .. } = Self::keep(declarator);
        match (name, init) {
            (Pat::Ident(name), None) => self.contents.bindings.declare(name),
            _ => self.contents.bindings.bind(name.into(), init.as_deref().map(Whole::Expression)),
        }
        declarator.visit_children_with(self);
    }

    fn visit_decl(&mut self, node: &Decl) {
        match Self::keep(node) {
            // What only describes a variable, as `declare` and an overload do, is gone unless plugins run first.
            Decl::Var(variables) if variables.declare => return,
            Decl::TsModule(namespace) if namespace.declare => return,
            Decl::Class(class) if class.declare => return,
            Decl::Fn(FnDecl { function, .. }) if function.body.is_none() => return,
            Decl::Fn(FnDecl { ident, function, .. }) => {
                self.bind_name(ident, Some(Whole::Function(function)))
            }
            Decl::Class(class) => self.bind_name(&class.ident, None),
            _ => {}
        }
        node.visit_children_with(self);
    }

    fn visit_default_decl(&mut self, node: &DefaultDecl) {
        match Self::keep(node) {
            DefaultDecl::Fn(FnExpr { ident: Some(name), function }) if function.body.is_some() => {
                self.bind_name(name, Some(Whole::Function(function)));
            }
            DefaultDecl::Class(ClassExpr { ident: Some(name), .. }) => self.bind_name(name, None),
            _ => {}
        }
        node.visit_children_with(self);
    }

    fn visit_module_decl(&mut self, node: &ModuleDecl) {
        match Self::keep(node) {
            ModuleDecl::Import(import) if import.type_only => {}
            ModuleDecl::Import(ImportDecl { src, specifiers, .. }) => {
                let module = as_name(&src.value);
                self.contents.imports.push(module);
                for specifier in specifiers.iter().filter(|specifier| !specifier.is_type_only()) {
                    let key = specifier.as_named().map(|named| match &named.imported {
                        Some(ModuleExportName::Ident(imported)) => &*imported.sym,
                        Some(ModuleExportName::Str(imported)) => as_name(&imported.value),
                        _ => &*named.local.sym,
                    });
                    self.import(specifier.local(), module, key);
                }
            }
            ModuleDecl::TsImportEquals(import) => match import.module_ref.as_ts_external_module_ref() {
                Some(reference) => {
                    self.contents.imports.push(as_name(&reference.expr.value));
                    self.import(&import.id, as_name(&reference.expr.value), None);
                }
                None => self.bind_name(&import.id, None),
            },
            _ => node.visit_children_with(self),
        }
    }
}
