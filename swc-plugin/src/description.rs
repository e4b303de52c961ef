//! Describes a file: its tables, hooks, `withArgs` calls and loops. docs/transforms.md has the rules.

use std::cell::LazyCell;

use swc_ecma_ast::{Expr, Lit};

use crate::callbacks::marked_by;
use crate::calls::{Call, Contents, Place, Usage};
use crate::handed::{self, find_handed};
use crate::hooks::{Called, argument_list_of, is_in_test_or_hook, row_names_of};
use crate::hooks::{called_in, function_behind, hook_callback_at, hook_name_of, is_custom_hook};
use crate::loops::{Surroundings, find_loops};
use crate::meaning::{GLOBALS, Meanings};
use crate::model::{Description, Hook, ListedHook, Marked};
use crate::prelude::PACKAGE;
use crate::syntax::{CallNode, as_call, as_member, inline_function, last_name, unwrap};
use crate::tables::table_at;

pub struct Request {
    pub loops: bool,
    pub looks_like_test_code: bool,
}

/// Empty for the output of a transform.
pub fn describe_file<'a>(contents: &'a Contents<'a>, request: Request) -> Description<'a> {
    let meanings = &Meanings::new(contents);
    let mut description =
        Description { imports_package: contents.imports.contains(&PACKAGE), ..Description::default() };
    if contents.calls.iter().any(|call| loads_runtime(call.syntax, meanings)) {
        return description;
    }

    // Runners move a mock's factory above the lines that load the runtime.
    let has_mocks = contents.calls.iter().any(|call| takes_mock_factory(call.syntax, meanings));
    let is_editable =
        |place: Place<'a>| !has_mocks || !place.calls_around().any(|call| takes_mock_factory(call, meanings));
    let mut calls = Vec::with_capacity(contents.calls.len());
    calls.extend(contents.calls.iter().filter(|call| is_editable(call.place)));

    if request.loops {
        let statements: &Vec<_> = &contents.loops.iter().filter(|found| is_editable(found.place)).collect();
        let file = Surroundings {
            calls: &calls,
            statements,
            meanings,
            looks_like_test_code: request.looks_like_test_code,
        };
        (description.loops, description.declared) = find_loops(contents, &file);
    }
    let mut others = Vec::new();
    for &call in &calls {
        if let Some(table) = table_at(call, meanings) {
            description.tables.push(table);
        } else if let Some(call) = meanings.as_with_args(call.syntax.node) {
            description.marked.push(Marked { call, function: marked_by(call, meanings) });
        } else {
            others.push(call);
        }
    }
    let (tables, loops) = (&description.tables, &description.loops);
    let row_names = LazyCell::new(|| row_names_of(tables, loops));
    let called = LazyCell::new(|| called_in(&contents.calls, meanings));
    let file = handed::Surroundings {
        calls: &calls,
        constructions: contents.constructions.iter().filter(|call| is_editable(call.place)).collect(),
        contents,
        meanings,
        is_row_name: &|name| row_names.contains(name),
        is_called: &|callee| called.contains(&callee),
    };
    (description.hooks, description.listed_hooks) = hooks_among(&others, &file);
    if !tables.is_empty() || !loops.is_empty() {
        description.handed = find_handed(&description, &file);
    }
    description
}

fn hooks_among<'a>(
    calls: &[&Call<'a>],
    &handed::Surroundings { contents, meanings, is_row_name, is_called, .. }: &handed::Surroundings<'a, '_>,
) -> (Vec<Hook<'a>>, Vec<ListedHook<'a>>) {
    let (mut hooks, mut listed_hooks) = (Vec::new(), Vec::new());
    for call in calls {
        let name = hook_name_of(call.syntax, meanings);
        let is_hook = name.is_some()
            || (is_custom_hook(call, meanings, is_row_name) && !is_in_test_or_hook(call.place, meanings));
        if !is_hook || call.usage == Usage::ContinuedChain {
            continue;
        }
        let Some(callback) = hook_callback_at(call.syntax, meanings) else {
            let list = name.and(argument_list_of(call.syntax));
            listed_hooks.extend(list.map(|list| ListedHook { call: call.syntax, list }));
            continue;
        };
        let is_declared = !callback.is_marked && inline_function(callback.inner).is_none();
        let unread_function = match callback.function {
            Some(_) => None,
            None => function_behind(callback.argument, &contents.bindings, meanings),
        };
        let function = callback.function.filter(|_| is_declared).or(unread_function);
        let written = last_name(unwrap(callback.argument)).filter(|_| callback.function.is_none());
        let is_called = function.is_some_and(|function| is_called(Called::Function(function.address())))
            || written.is_some_and(|name| is_called(Called::Name(name)));
        hooks.push(Hook { call: call.syntax, name, callback, is_called, unread_function });
    }
    (hooks, listed_hooks)
}

/// True of every format's output, also once it is compiled to CommonJS.
fn loads_runtime<'a>(call: CallNode<'a>, meanings: &Meanings<'a>) -> bool {
    let callee = meanings.of_callee(call);
    callee.name == Some("forFile")
        && callee.module.is_some_and(|module| module != GLOBALS)
        && matches!(call.first_argument(), Some(Expr::Lit(Lit::Num(_))))
}

fn takes_mock_factory<'a>(call: CallNode<'a>, meanings: &Meanings<'a>) -> bool {
    let is_mock_object = |name| matches!(name, Some("jest" | "vi" | "vitest"));
    // Jest's methods can be chained: `jest.unmock('a').mock('b', factory)`.
    let link_before = |node: &&'a Expr| match as_member(node) {
        Some(member) => Some(unwrap(&member.obj)),
        None => as_call(node)?.unwrapped_callee(),
    };
    matches!(meanings.of_callee(call).name, Some("mock" | "doMock" | "unstable_mockModule" | "hoisted"))
        && std::iter::successors(call.unwrapped_callee(), link_before)
            .skip(1)
            .any(|node| is_mock_object(last_name(node)) || is_mock_object(meanings.of(node).name))
}
