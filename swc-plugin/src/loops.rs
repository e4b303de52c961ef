//! Describes the loops of declaring code. Whether one declares tests, the runtime sees.

use rustc_hash::FxHashSet;
use swc_common::Spanned;
use swc_ecma_ast::*;

use crate::calls::{Call, Contents, Holder, LoopStatement, Place, Usage};
use crate::declaring::DeclaringCode;
use crate::meaning::{GLOBALS, Meanings};
use crate::model::{CallbackLoop, Loop, LoopForm};
use crate::patterns::{Target, head_of, names_in};
use crate::syntax::*;

pub fn find_loops<'a>(meanings: &Meanings<'a>, declaring: &DeclaringCode<'a>) -> Vec<Loop<'a>> {
    let Contents { calls, constructions, loops: statements, pauses, .. } = meanings.contents;
    let places = calls.iter().map(|call| call.place).chain(constructions.iter().copied());
    let with_calls: FxHashSet<_> = places.flat_map(Place::nodes).collect();
    let pauses = group_by(pauses.iter().filter_map(|pause| Some((pause.place.function()?, pause))));
    let pauses_in =
        |function: Option<Address>| function.and_then(|own| pauses.get(&own)).into_iter().flatten();

    let mut loops = Vec::new();
    for found @ &LoopStatement { node, body, place, .. } in statements {
        let shows_tests = declaring.with_tests.contains(&address_of(body));
        // While a function waits in a loop, its caller goes on, and the caller's tests would get the loop's row.
        let waits = || pauses_in(place.function()).any(|pause| node.span().contains(pause.span));
        if with_calls.contains(&address_of(body)) && declaring.has(place) && (shows_tests || !waits()) {
            loops.push(statement_loop(found, shows_tests));
        }
    }
    for call in calls.iter().filter(|call| declaring.has_call(call)) {
        let Some(found @ LoopCall { rows, callback, function, .. }) = loop_call_of(call, meanings) else {
            continue;
        };
        let (call, body) = (call.syntax, function.map(FunctionNode::address));
        let shows_tests = body.is_some_and(|body| declaring.with_tests.contains(&body));
        // Anyone's method can be named `map`, and has to get the user's very function.
        let is_known = shows_tests || found.is_lodash;
        let receiver = call.receiver().filter(|_| !is_known && found.is_array_method);
        if (is_known || receiver.is_some()) && body.is_none_or(|body| with_calls.contains(&body)) {
            let is_declaring = body.is_some() && declaring.functions.contains(&body);
            let awaits = is_declaring.then(|| pauses_in(body).filter_map(|pause| pause.awaited).collect());
            let form = LoopForm::Callback(CallbackLoop { call, callback, function, receiver, awaits });
            let patterns = function.map(parameters_of).unwrap_or_default();
            loops.push(Loop { form, names: names_in(patterns.iter().copied()), patterns, rows, shows_tests });
        }
    }
    loops
}

const ARRAY_METHODS: [&str; 3] = ["forEach", "map", "flatMap"];
const LODASH_METHODS: [&str; 6] = ["each", "forEachRight", "eachRight", "forOwn", "forIn", "times"];

pub struct LoopCall<'a> {
    rows: Option<&'a Expr>,
    callback: &'a Expr,
    pub function: Option<FunctionNode<'a>>,
    pub is_lodash: bool,
    is_array_method: bool,
    /// Whether it is there for what its function does, and not to make a list.
    pub is_for_effect: bool,
}

/// `rows.forEach(fn)`, or lodash's `_.forEach(rows, fn)`, `forEach(rows, fn)` and `_(rows).forEach(fn)`.
pub fn loop_call_of<'a>(found: &Call<'a>, meanings: &Meanings<'a>) -> Option<LoopCall<'a>> {
    let (call, meaning) = (found.syntax, meanings.of_callee(found.syntax));
    let name = ARRAY_METHODS.iter().chain(&LODASH_METHODS).find(|method| match meaning.name {
        Some(name) => name == **method,
        None => meaning.module.is_some_and(|module| is_module_of(method, module)),
    })?;
    if meaning.function.is_some() || meanings.is_runners(call) {
        return None;
    }
    let is_lodash = chain_of(call.callee).any(|link| {
        meanings.of(link).module.is_some_and(is_lodash_module)
            || matches!(last_name(link), Some("_" | "lodash"))
    });
    let given: Vec<_> = call.arguments().take(2).collect();
    let is_for_effect = !matches!(*name, "map" | "flatMap") || is_unused_list(found);
    let index = given.iter().position(|argument| meanings.of(argument).function.is_some()).or_else(|| {
        // A function from elsewhere, but not a built-in one, as in `names.map(String)`.
        let index = if is_lodash { given.len().checked_sub(1)? } else { 0 };
        let unread = given.get(index)?;
        (is_for_effect && !is_literal(unread) && meanings.of(unread).module != Some(GLOBALS)).then_some(index)
    })?;
    let method = call.unwrapped_callee().and_then(as_member).filter(|_| index == 0);
    let is_array_method = method.is_some() && ARRAY_METHODS.contains(name);
    Some(LoopCall {
        rows: method.map(|method| &*method.obj).or(given.get(1 - index).copied()),
        callback: given[index],
        function: meanings.of(given[index]).function,
        is_lodash,
        is_array_method,
        is_for_effect: is_for_effect && (is_lodash || is_array_method),
    })
}

fn is_lodash_module(module: &str) -> bool {
    let first_word = module.split(|sign: char| !sign.is_ascii_alphanumeric() && sign != '_').next();
    matches!(first_word, Some("lodash" | "underscore" | "ramda"))
}

/// A module such as `lodash/forEach` or `lodash.foreach` is the function itself.
fn is_module_of(method: &str, module: &str) -> bool {
    let last_word = module.trim_end_matches(".js").rsplit(['.', '/']).next();
    is_lodash_module(module) && last_word.is_some_and(|word| word.eq_ignore_ascii_case(method))
}

/// Also true of `Promise.all(rows.map(fn))`, but not of `await pool.map(fn)`.
fn is_unused_list(Call { place, usage, .. }: &Call) -> bool {
    match (usage, place.holders().next()) {
        (Usage::Argument, Some((Holder::ArgumentsOf(call), _))) => {
            root_of(call).is_some_and(|root| root.sym == "Promise")
        }
        _ => *usage == Usage::Statement,
    }
}

fn statement_loop<'a>(found: &'a LoopStatement<'a>, shows_tests: bool) -> Loop<'a> {
    let node = found.node;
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
    let rows = node.as_for_of().map(|statement| &*statement.right);
    Loop { form: LoopForm::Statement(found), patterns: head.into_iter().collect(), names, rows, shows_tests }
}

fn assigned_by(init: &Expr) -> Vec<Target<'_>> {
    match unwrap(init) {
        Expr::Seq(sequence) => sequence.exprs.iter().flat_map(|part| assigned_by(part)).collect(),
        Expr::Assign(assignment) => vec![(&assignment.left).into()],
        _ => Vec::new(),
    }
}
