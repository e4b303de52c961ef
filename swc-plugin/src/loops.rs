//! Finds the loops that declare tests, and the calls in them that do.

use rustc_hash::{FxHashMap, FxHashSet};
use swc_ecma_ast::*;

use crate::callbacks::callback_in;
use crate::calls::{Call, Contents, Holder, LoopStatement, Place, Usage};
use crate::hooks::{hook_name_of, is_in_test_or_hook};
use crate::meaning::{GLOBALS, Meanings, is_loop_method, is_table_method};
use crate::model::{Callback, Loop, LoopForm};
use crate::patterns::{Target, head_of, names_in};
use crate::prelude::PACKAGE;
use crate::syntax::{Address, CallNode, FunctionNode, address_of, as_member, inline_function, is_text};
use crate::syntax::{parameters_of, unspread, unwrap};

/// The part of a file that may be edited.
pub struct Surroundings<'a, 'file> {
    pub calls: &'file [&'a Call<'a>],
    pub statements: &'file [&'a LoopStatement<'a>],
    pub meanings: &'file Meanings<'a>,
    pub looks_like_test_code: bool,
}

/// The loops, and the calls that declare a test or a `describe` in their bodies.
pub fn find_loops<'a>(
    contents: &Contents<'a>,
    file: &Surroundings<'a, '_>,
) -> (Vec<Loop<'a>>, Vec<CallNode<'a>>) {
    let meanings = file.meanings;
    // Elsewhere, names such as `test` and `describeError` are too common to count alone.
    let is_plausible =
        |call: &Call<'a>| file.looks_like_test_code || may_be_built_test(call.syntax, meanings);
    let declarations: Vec<_> = file
        .calls
        .iter()
        .copied()
        .filter(|call| is_declaration(call, meanings) && is_plausible(call))
        .collect();
    let declaring = declaring_bodies(&declarations, file);
    let counts = |body: Address, place| declaring.contains(&body) && !is_in_test_or_hook(place, meanings);
    let mut awaits = own_awaits(contents);

    let statements = file.statements.iter().filter(|found| counts(address_of(found.body), found.place));
    let mut loops: Vec<_> = statements.map(|found| statement_loop(found)).collect();
    for Call { syntax, place, .. } in file.calls {
        if let Some((rows, callback, function)) = loop_callback_of(*syntax, meanings)
            && counts(function.address(), *place)
        {
            let (body, patterns) = (function.address(), parameters_of(function));
            let form = LoopForm::Callback {
                call: *syntax,
                callback,
                awaits: awaits.remove(&body).unwrap_or_default(),
            };
            loops.push(Loop { form, names: names_in(patterns.iter().copied()), patterns, rows, body });
        }
    }
    let declared = declared_in(&loops, &declarations, meanings);
    (loops, declared)
}

fn declared_in<'a>(loops: &[Loop], declarations: &[&Call<'a>], meanings: &Meanings<'a>) -> Vec<CallNode<'a>> {
    let bodies: FxHashSet<_> = loops.iter().map(|found| found.body).collect();
    let declaring_calls: FxHashSet<_> =
        declarations.iter().map(|call| address_of(call.syntax.node)).collect();
    let hides_its_callback = |call: CallNode<'a>| {
        declaring_calls.contains(&address_of(call.node))
            || !meanings.of_callee(call).origins.is_empty()
            || hook_name_of(call, meanings).is_some()
    };
    let is_in_body = |place: Place<'a>| {
        place.holders().find_map(|holder| match holder {
            Holder::Function(body) | Holder::LoopBody(body) => bodies.contains(&body).then_some(true),
            Holder::ArgumentsOf(call) => hides_its_callback(call).then_some(false),
        })
    };
    declarations.iter().filter(|call| is_in_body(call.place) == Some(true)).map(|call| call.syntax).collect()
}

/// A call that by its looks declares a test or a `describe`, and is no table.
fn is_declaration<'a>(Call { syntax: call, usage, .. }: &Call<'a>, meanings: &Meanings<'a>) -> bool {
    let callee = meanings.of_callee(*call);
    let is_table = !callee.origins.is_empty() || callee.name.is_some_and(is_table_method);
    if call.args.is_empty() || is_table || hook_name_of(*call, meanings).is_some() {
        return false;
    }
    let first = call.first_argument();
    let starts_with_text = first.is_some_and(is_text);
    if callee.role.is_none() {
        let ends_with_function = call.args.last().and_then(unspread).and_then(inline_function).is_some();
        return starts_with_text && ends_with_function && call.unwrapped_callee().is_some_and(Expr::is_ident);
    }
    let is_complete = starts_with_text || call.args.len() > 1;
    let is_title_or_function = |first: &'a Expr| {
        unwrap(first).as_bin().is_some_and(|operation| !operation.op.may_short_circuit())
            || meanings.of(first).function.is_some()
    };
    match usage {
        // As the first call of `it.skipIf(slow)(title, fn)`. Mocha's `it(title, fn).timeout(5)` does declare.
        Usage::Callee | Usage::ContinuedChain => false,
        Usage::Object => is_complete,
        _ => is_complete || callee.name == Some("todo") || first.is_some_and(is_title_or_function),
    }
}

/// Every function and loop body that holds a declaration, a table, or a call of a function that holds one.
fn declaring_bodies<'a>(declarations: &[&Call<'a>], file: &Surroundings<'a, '_>) -> FxHashSet<Address> {
    let meanings = file.meanings;
    let mut pending: Vec<Place> = declarations.iter().map(|call| call.place).collect();
    let mut callers: FxHashMap<Address, Vec<Place>> = FxHashMap::default();
    for call in file.calls {
        let callee = meanings.of_callee(call.syntax);
        let may_declare = || may_be_shared_tests(call, meanings) || may_be_built_test(call.syntax, meanings);
        if !callee.origins.is_empty() || (file.looks_like_test_code && may_declare()) {
            pending.push(call.place);
        }
        if let Some(function) = callee.function.or_else(|| Some(loop_callback_of(call.syntax, meanings)?.2)) {
            callers.entry(function.address()).or_default().push(call.place);
        }
    }
    let mut declaring = FxHashSet::default();
    while let Some(place) = pending.pop() {
        for body in place.bodies().take_while(|body| declaring.insert(*body)) {
            pending.extend(callers.remove(&body).unwrap_or_default());
        }
    }
    declaring
}

/// What an imported function does cannot be seen, so `behavesLikeAList(kind);` may declare tests.
fn may_be_shared_tests<'a>(Call { syntax: call, usage, .. }: &Call<'a>, meanings: &Meanings<'a>) -> bool {
    let module = meanings.of_callee(*call).module.unwrap_or(GLOBALS);
    !matches!(module, GLOBALS | PACKAGE)
        && matches!(usage, Usage::Statement | Usage::LikeStatement)
        && hook_name_of(*call, meanings).is_none()
        && (module.starts_with('.') || call.unwrapped_callee().is_some_and(Expr::is_ident))
}

/// A test function can be made in any way, so `kit.test(title, fn)` and `itIf(ok)(title, fn)` may declare one.
fn may_be_built_test<'a>(call: CallNode<'a>, meanings: &Meanings<'a>) -> bool {
    let may_be_body = |argument| {
        let Callback { inner, function, .. } = callback_in(argument, meanings, CallNode::only_argument);
        function.is_some() || meanings.of(inner).module.is_some_and(|module| module != GLOBALS)
    };
    call.arguments().skip(1).any(may_be_body) && hook_name_of(call, meanings).is_none()
}

/// For `rows.forEach(callback)` and `rows.map(callback)`: the rows, the callback and its function.
fn loop_callback_of<'a>(
    call: CallNode<'a>,
    meanings: &Meanings<'a>,
) -> Option<(Option<&'a Expr>, &'a Expr, FunctionNode<'a>)> {
    let name = meanings.of_callee(call).name.filter(|name| is_loop_method(name))?;
    let (callee, first) = (call.unwrapped_callee()?, call.first_argument()?);
    let object = if callee.is_super_prop() { None } else { Some(&*as_member(callee)?.obj) };
    let over = |rows, callback| Some((rows, callback, meanings.of(callback).function?));
    // Lodash's `_.forEach(rows, fn)` and `_.each(rows, fn)` take the rows first.
    over(object, first).filter(|_| name != "each").or_else(|| over(Some(first), call.arguments().nth(1)?))
}

/// By function.
fn own_awaits<'a>(contents: &Contents<'a>) -> FxHashMap<Address, Vec<&'a Expr>> {
    let mut awaits: FxHashMap<_, Vec<_>> = FxHashMap::default();
    for (node, place) in &contents.awaits {
        if let Some(Holder::Function(function)) =
            place.holders().find(|holder| matches!(holder, Holder::Function(_)))
        {
            awaits.entry(function).or_default().push(*node);
        }
    }
    awaits
}

fn statement_loop<'a>(&LoopStatement { node, labelled, body, .. }: &LoopStatement<'a>) -> Loop<'a> {
    let head = match node {
        Stmt::ForOf(ForOfStmt { left, .. }) | Stmt::ForIn(ForInStmt { left, .. }) => head_of(left),
        _ => None,
    };
    let mut names = match node.as_for_stmt().and_then(|counted| counted.init.as_ref()) {
        Some(VarDeclOrExpr::VarDecl(variables)) => {
            names_in(variables.decls.iter().map(|variable| &variable.name))
        }
        Some(VarDeclOrExpr::Expr(init)) => names_in(assigned_by(init)),
        _ => names_in(head),
    };
    let mut seen = FxHashSet::default();
    names.retain(|name| seen.insert(&name.sym));
    Loop {
        form: LoopForm::Statement { node, labelled, body },
        patterns: head.into_iter().collect(),
        names,
        rows: node.as_for_of().map(|statement| &*statement.right),
        body: address_of(body),
    }
}

fn assigned_by(init: &Expr) -> Vec<Target<'_>> {
    match unwrap(init) {
        Expr::Seq(sequence) => sequence.exprs.iter().flat_map(|part| assigned_by(part)).collect(),
        Expr::Assign(assignment) => vec![(&assignment.left).into()],
        _ => Vec::new(),
    }
}
