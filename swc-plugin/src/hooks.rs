//! Describes the calls that may be hooks. Whether one is, the runtime sees from what the runner receives.

use rustc_hash::FxHashSet;
use swc_ecma_ast::{Expr, Pat};

use crate::bindings::{Value, Whole};
use crate::callbacks::callback_in;
use crate::calls::{Call, Usage};
use crate::meaning::{GLOBALS, Meaning, Meanings};
use crate::model::{Callback, Description};
use crate::patterns::{keys_of, names_in, without_default};
use crate::syntax::*;
use crate::tables::headings_of;
use crate::test_code::RUNNER_MODULES;

pub fn is_hook_name(name: &str) -> bool {
    matches!(name, "beforeEach" | "afterEach" | "beforeAll" | "afterAll" | "aroundEach" | "aroundAll")
}

/// These are everyday words, so they count only where they come from a runner.
fn is_mocha_hook(name: &str, module: Option<&str>) -> bool {
    matches!(name, "before" | "after" | "setup" | "teardown" | "suiteSetup" | "suiteTeardown")
        && matches!(module, Some(GLOBALS | "mocha" | "node:test"))
}

/// The `f` of `f.call(…)` and `f.apply(…)`.
pub fn indirect_callee_of<'a>(call: CallNode<'a>) -> Option<&'a Expr> {
    let callee = call.unwrapped_callee()?;
    as_member(callee)
        .filter(|_| matches!(last_name(callee), Some("call" | "apply")))
        .map(|member| &*member.obj)
}

/// The function that a call runs, also through `call` and `apply`.
fn target_of<'a>(call: CallNode<'a>, meanings: &Meanings<'a>) -> Option<(&'a Expr, Meaning<'a>)> {
    match indirect_callee_of(call) {
        Some(function) => Some((unwrap(function), meanings.of(function))),
        None => Some((call.unwrapped_callee()?, *meanings.of_callee(call))),
    }
}

pub fn hook_name_of<'a>(call: CallNode<'a>, meanings: &Meanings<'a>) -> Option<&'a str> {
    let (target, Meaning { name, module, .. }) = target_of(call, meanings)?;
    name.filter(|name| is_hook_name(name) || is_mocha_hook(name, module))
        .or_else(|| last_name(target).filter(|written| is_hook_name(written)))
}

/// Whether it is named as a hook, and no method of some object, as `router.beforeEach` is.
pub fn is_runners_hook<'a>(call: CallNode<'a>, meanings: &Meanings<'a>) -> bool {
    let is_method = || target_of(call, meanings).is_some_and(|(target, _)| is_member(target));
    hook_name_of(call, meanings).is_some() && (!is_method() || comes_from_runner(call, meanings))
}

/// Whether the source shows where a hook's callee comes from: a global, a runner's module, or a test function.
pub fn comes_from_runner<'a>(call: CallNode<'a>, meanings: &Meanings<'a>) -> bool {
    let Some((_, Meaning { module, role, .. })) = target_of(call, meanings) else { return false };
    role.is_some() || module.is_some_and(|module| module == GLOBALS || RUNNER_MODULES.contains(&module))
}

/// Whether it is a parameter of a function around it, or a member of one.
pub fn is_parameter<'a>(node: &'a Expr, meanings: &Meanings<'a>) -> bool {
    let root = unwrap(as_member(unwrap(node)).map_or(node, |member| &member.obj)).as_ident();
    root.and_then(|name| meanings.contents.bindings.find(name)).is_some_and(|binding| binding.is_parameter)
}

pub fn hook_callback_at<'a>(call: CallNode<'a>, meanings: &Meanings<'a>) -> Option<Callback<'a>> {
    let passed = passed_by(call)?;
    // Mocha's hooks can have a title.
    let argument = passed.get(usize::from(is_text(passed.first()?)))?;
    Some(hook_callback_in(argument, meanings))
}

/// The `list` of `f(...list)` and `f.apply(self, list)`.
pub fn argument_list_of<'a>(call: CallNode<'a>) -> Option<&'a Expr> {
    let spread = call.args.iter().find(|argument| argument.spread.is_some());
    spread.or_else(|| call.args.get(1).filter(|_| is_apply(call))).map(|argument| &*argument.expr)
}

fn is_apply(call: CallNode) -> bool {
    indirect_callee_of(call).is_some() && call.written_name() == Some("apply")
}

fn passed_by<'a>(call: CallNode<'a>) -> Option<Vec<&'a Expr>> {
    if indirect_callee_of(call).is_none() {
        return Some(call.arguments().collect());
    }
    if !is_apply(call) {
        return Some(call.arguments().skip(1).collect());
    }
    let list = unwrap(call.arguments().nth(1)?).as_array()?;
    list.elems.iter().map(|item| unspread(item.as_ref()?)).collect()
}

fn hook_callback_in<'a>(argument: &'a Expr, meanings: &Meanings<'a>) -> Callback<'a> {
    let is_function = |item: &&'a Expr| inline_function(item).is_some() || meanings.marker_of(item).is_some();
    callback_in(argument, meanings, |wrapper| {
        let mut functions = wrapper.args.iter().filter_map(unspread).filter(is_function);
        wrapper.only_argument().or_else(|| functions.next().filter(|_| functions.next().is_none()))
    })
}

/// The function behind `setUp.bind(x)`, or behind a variable such as `const setUp = fakeAsync((os) => {})`.
pub fn function_behind<'a>(argument: &'a Expr, meanings: &Meanings<'a>) -> Option<FunctionNode<'a>> {
    let written = unwrap(argument);
    let binding = written.as_ident().and_then(|name| meanings.contents.bindings.find(name));
    let node = match binding.map(|binding| &binding.values[..]) {
        Some([Some(Value { whole: Whole::Expression(value), keys })]) if keys.is_empty() => unwrap(value),
        Some([Some(Value { whole: Whole::Function(function), .. })]) => {
            return Some(FunctionNode::Plain(function));
        }
        _ => written,
    };
    function_bound_by(node, meanings).or_else(|| {
        let callback = hook_callback_in(node, meanings);
        callback.function.filter(|_| !callback.is_marked)
    })
}

fn function_bound_by<'a>(node: &'a Expr, meanings: &Meanings<'a>) -> Option<FunctionNode<'a>> {
    let callee = as_call(node).filter(|call| call.only_argument().is_some())?.unwrapped_callee()?;
    let member = as_member(callee).filter(|_| last_name(callee) == Some("bind"))?;
    meanings.of(&member.obj).function
}

/// These call their function at once.
fn is_list_call(call: CallNode) -> bool {
    match call.written_name().unwrap_or_default() {
        "forEach" | "map" | "filter" | "find" | "findIndex" | "findLast" | "flatMap" | "some" | "every"
        | "reduce" | "sort" | "toSorted" | "from" => call.unwrapped_callee().is_some_and(is_member),
        _ => false,
    }
}

/// The function of a statement such as `kit.prepare((os) => {})`, whose callee may be a helper that registers a hook.
pub fn helpers_callback_at<'a>(found: &Call<'a>, meanings: &Meanings<'a>) -> Option<Callback<'a>> {
    let (call, is_statement) =
        (found.syntax, matches!(found.usage, Usage::Statement | Usage::AwaitedStatement));
    let first = call.first_argument().filter(|_| is_statement && call.callee.is_some())?;
    if is_list_call(call) || as_call(unwrap(first)).is_some_and(is_list_call) || meanings.is_runners(call) {
        return None;
    }
    Some(hook_callback_in(first, meanings))
        .filter(|callback| callback.is_marked || inline_function(callback.inner).is_some())
}

/// The names that a hook's parameters ask for.
pub fn names_asked_by<'a>(parameters: &[&'a Pat]) -> impl Iterator<Item = &'a str> {
    parameters.iter().flat_map(|parameter| match without_default(parameter) {
        Pat::Ident(name) => vec![&*name.sym],
        pattern => keys_of(pattern),
    })
}

/// The names of a file's rows, without leading underscores. None if rows that are not written out may have any.
pub fn row_names_of<'a>(Description { tables, loops, .. }: &Description<'a>) -> Option<FxHashSet<&'a str>> {
    let origins = || tables.iter().flat_map(|table| table.origins);
    let mut names: Vec<_> = origins().flat_map(headings_of).collect();
    // Most loops that show no test only prepare data.
    let items = loops.iter().filter(|found| found.shows_tests).map(|found| found.rows);
    for list in origins().map(|origin| origin.rows).chain(items).flatten() {
        let Expr::Array(rows) = unwrap(list) else {
            names.extend(keys_of_row(list)?);
            continue;
        };
        for row in rows.elems.iter().flatten() {
            names.extend(keys_of_row(unspread(row)?)?);
        }
    }
    let functions = tables.iter().flat_map(|table| &table.callbacks).filter_map(|callback| callback.function);
    let mut bound = names_in(functions.flat_map(parameters_of));
    bound.extend(loops.iter().flat_map(|found| &found.names));
    names.extend(bound.into_iter().map(|name| &*name.sym));
    Some(names.into_iter().map(|name| name.trim_start_matches('_')).collect())
}

/// None unless the source shows them all.
fn keys_of_row(row: &Expr) -> Option<Vec<&str>> {
    match unwrap(row) {
        Expr::Object(object) => {
            object.props.iter().map(|property| key_of_property(property.as_prop()?)).collect()
        }
        // An array with one object is spread into that object.
        Expr::Array(array) => match &array.elems[..] {
            [Some(only)] => unspread(only).is_some_and(is_literal).then(Vec::new),
            _ => Some(Vec::new()),
        },
        _ => is_literal(row).then(Vec::new),
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Called<'a> {
    Function(Address),
    Name(&'a str),
}

/// The functions that the file calls itself, other than from their own bodies, and the names that it calls.
pub fn called_in<'a>(meanings: &Meanings<'a>) -> FxHashSet<Called<'a>> {
    let called_by = |call: &Call<'a>| {
        let (target, meaning) = target_of(call.syntax, meanings)?;
        let Some(function) = meaning.function.map(FunctionNode::address) else {
            return last_name(target).map(Called::Name);
        };
        call.place.functions().all(|outer| outer != function).then_some(Called::Function(function))
    };
    meanings.contents.calls.iter().filter_map(called_by).collect()
}
