//! Describes the calls that may be hooks. Whether one is, the runtime sees from what the runner receives.

use rustc_hash::FxHashSet;
use swc_ecma_ast::{Expr, Pat};

use crate::bindings::{Bindings, Value, Whole};
use crate::callbacks::callback_in;
use crate::calls::{Call, Place, Usage};
use crate::meaning::{GLOBALS, Meaning, Meanings, Role, is_loop_method};
use crate::model::{Callback, Loop, Table};
use crate::patterns::{keys_of, names_in, without_default};
use crate::syntax::{
    Address, CallNode, FunctionNode, as_call, as_member, inline_function, is_text, keys_of_literal,
};
use crate::syntax::{last_name, parameters_of, unspread, unwrap};
use crate::tables::headings_of;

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

pub fn hook_name_of<'a>(call: CallNode<'a>, meanings: &Meanings<'a>) -> Option<&'a str> {
    let indirect = indirect_callee_of(call);
    let behind = indirect.map(|function| meanings.of(function));
    let callee = behind.as_ref().unwrap_or_else(|| meanings.of_callee(call));
    let meant = callee.name.filter(|name| is_hook_name(name) || is_mocha_hook(name, callee.module));
    meant.or_else(|| {
        last_name(indirect.map(unwrap).or(call.unwrapped_callee())?).filter(|written| is_hook_name(written))
    })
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
    indirect_callee_of(call).is_some() && call.unwrapped_callee().and_then(last_name) == Some("apply")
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
    let is_function =
        |item: &&'a Expr| inline_function(item).is_some() || meanings.as_with_args(item).is_some();
    callback_in(argument, meanings, |wrapper| {
        let mut functions = wrapper.args.iter().filter_map(unspread).filter(is_function);
        wrapper.only_argument().or_else(|| functions.next().filter(|_| functions.next().is_none()))
    })
}

/// The function behind `setUp.bind(x)`, or behind a variable such as `const setUp = fakeAsync((os) => {})`.
pub fn function_behind<'a>(
    argument: &'a Expr,
    bindings: &Bindings<'a>,
    meanings: &Meanings<'a>,
) -> Option<FunctionNode<'a>> {
    let written = unwrap(argument);
    let binding = written.as_ident().and_then(|name| bindings.find(name));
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

fn without_underscores(name: &str) -> &str {
    name.trim_start_matches('_')
}

/// For `setUp((os) => {})`, `kit.prepare(...)` and `(isSlow ? beforeAll : beforeEach)(...)`, where only the
/// function's parameters are a hint.
pub fn is_custom_hook<'a>(
    call: &Call<'a>,
    meanings: &Meanings<'a>,
    is_row_name: &dyn Fn(&str) -> bool,
) -> bool {
    let Some(first) = call.syntax.first_argument().filter(|_| may_register(call, meanings)) else {
        return false;
    };
    if meanings.as_with_args(first).is_some() {
        return true;
    }
    let wrapper = as_call(unwrap(first)).and_then(|wrapper| last_name(wrapper.unwrapped_callee()?));
    !wrapper.is_some_and(is_list_method)
        && inline_function(hook_callback_in(first, meanings).inner)
            .is_some_and(|function| takes_row_name(function, is_row_name))
}

const LIST_METHODS: [&str; 11] = [
    "filter",
    "find",
    "findIndex",
    "findLast",
    "flatMap",
    "some",
    "every",
    "reduce",
    "sort",
    "toSorted",
    "from",
];

/// These call their function at once.
pub fn is_list_method(name: &str) -> bool {
    is_loop_method(name) || LIST_METHODS.contains(&name)
}

pub fn takes_row_name(function: FunctionNode, is_row_name: &dyn Fn(&str) -> bool) -> bool {
    let mut names =
        parameters_of(function).into_iter().flat_map(|parameter| match without_default(parameter) {
            Pat::Ident(name) => vec![&*name.sym],
            _ => keys_of(parameter),
        });
    names.any(|name| is_row_name(without_underscores(name)))
}

fn may_register<'a>(call: &Call<'a>, meanings: &Meanings<'a>) -> bool {
    let is_statement = matches!(call.usage, Usage::Statement | Usage::LikeStatement);
    let Some(callee) = call.syntax.unwrapped_callee().filter(|_| is_statement) else { return false };
    let Meaning { name, role, .. } = meanings.of_callee(call.syntax);
    let is_computed = as_member(callee)
        .map(|member| member.prop.is_computed())
        .or_else(|| callee.as_super_prop().map(|member| member.prop.is_computed()));
    match is_computed {
        None => role.is_none(),
        Some(true) => true,
        // As an arrow's body, a method is far more often `rows.filter` or `promise.then`.
        Some(false) => role.is_none() && !name.is_some_and(is_loop_method) && call.usage == Usage::Statement,
    }
}

/// Every name that the source shows for a row of these tables and loops.
pub fn row_names_of<'a>(tables: &[Table<'a>], loops: &[Loop<'a>]) -> FxHashSet<&'a str> {
    let origins = || tables.iter().flat_map(|table| table.origins);
    let functions = tables.iter().flat_map(|table| &table.callbacks).filter_map(|callback| callback.function);
    let heads = loops.iter().flat_map(|found| found.patterns.iter().copied());
    let patterns: Vec<&Pat> = functions.flat_map(parameters_of).chain(heads).collect();
    let lists = origins().filter_map(|origin| origin.rows).chain(loops.iter().filter_map(|found| found.rows));
    let inline_rows =
        lists.filter_map(|list| unwrap(list).as_array()).flat_map(|list| list.elems.iter().flatten());

    let mut bound = names_in(patterns.iter().copied());
    bound.extend(loops.iter().flat_map(|found| &found.names));
    let mut names: Vec<&str> = bound.into_iter().map(|name| &*name.sym).collect();
    names.extend(patterns.into_iter().flat_map(keys_of));
    names.extend(inline_rows.filter_map(unspread).map(unwrap).flat_map(keys_of_literal));
    names.extend(origins().flat_map(headings_of));
    names.into_iter().map(without_underscores).collect()
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Called<'a> {
    Function(Address),
    Name(&'a str),
}

/// The functions that the file calls itself, other than from their own bodies, and the names that it calls.
pub fn called_in<'a>(calls: &[Call<'a>], meanings: &Meanings<'a>) -> FxHashSet<Called<'a>> {
    let called_by = |call: &Call<'a>| {
        let callee = indirect_callee_of(call.syntax).or(call.syntax.callee)?;
        let Some(function) = meanings.of(callee).function.map(FunctionNode::address) else {
            return last_name(unwrap(callee)).map(Called::Name);
        };
        call.place.bodies().all(|body| body != function).then_some(Called::Function(function))
    };
    calls.iter().filter_map(called_by).collect()
}

/// Whether a test's or a hook's callback holds the place.
pub fn is_in_test_or_hook<'a>(place: Place<'a>, meanings: &Meanings<'a>) -> bool {
    place.calls_around().any(|call| {
        meanings.of_callee(call).role == Some(Role::Test) || hook_name_of(call, meanings).is_some()
    })
}
