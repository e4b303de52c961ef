//! Whether a file shows by itself that it is test code, because SWC also builds products.

use crate::callbacks::callback_in;
use crate::calls::{Call, Contents, Usage};
use crate::hooks::is_hook_name;
use crate::meaning::{Meanings, Role, without_prefix};
use crate::prelude::PACKAGE;
use crate::specifier::resolve;
use crate::syntax::{CallNode, is_member, root_of, unspread};

pub const RUNNER_MODULES: [&str; 4] = ["vitest", "@jest/globals", "mocha", "node:test"];

/// A plugin cannot tell a production build from tests that run with `NODE_ENV=production`, so both get one rule.
pub fn looks_like_test_code(meanings: &Meanings, filename: &str, cwd: &str, is_production: bool) -> bool {
    let contents = meanings.contents;
    if contents.has_in_source_tests {
        // A product's build removes them, but would keep our import.
        return !is_production;
    }
    let is_test = |call| matches!(meanings.of_callee(call).role, Some(Role::Test | Role::Describe));
    let name = filename.rsplit(['/', '\\']).next().unwrap_or_default();
    [".test.", ".spec."].iter().any(|infix| name.contains(infix))
        || uses_test_api(meanings)
        // A product can have such a folder too, as for a page about tests.
        || (is_in_test_folder(filename, cwd) && (!is_production || contents.calls.iter().any(|call| is_test(call.syntax))))
}

/// Only those below the working directory count, because a project may itself be kept in a folder named `test`.
fn is_in_test_folder(filename: &str, cwd: &str) -> bool {
    let (file, cwd) = (resolve(cwd, filename), resolve(cwd, "."));
    let below = file.strip_prefix(&cwd[..]).unwrap_or_default();
    below.iter().rev().skip(1).any(|folder| matches!(*folder, "__tests__" | "test" | "tests"))
}

fn uses_test_api<'a>(meanings: &Meanings<'a>) -> bool {
    let Contents { imports, calls, bindings, .. } = meanings.contents;
    let calls_test_global = |call: CallNode<'a>| {
        root_of(call.callee).is_some_and(|name| is_test_global(&name.sym) && bindings.find(name).is_none())
    };
    imports.iter().any(|source| *source == PACKAGE || RUNNER_MODULES.contains(source))
        || calls.iter().any(|call| calls_test_global(call.syntax) || is_test_of_library(call, meanings))
}

/// A test function that is imported, a parameter, or a member: `this.it(title, fn)`. A `.test` is more often a schema's.
fn is_test_of_library<'a>(&Call { syntax: call, usage, .. }: &Call<'a>, meanings: &Meanings<'a>) -> bool {
    let is_named = match (call.written_name(), call.unwrapped_callee().is_some_and(is_member)) {
        (Some("it"), _) | (Some("describe"), true) | (Some("test"), false) => {
            meanings.of_callee(call).function.is_none()
        }
        _ => meanings.is_runners(call),
    };
    let is_function = |argument| callback_in(argument, meanings, CallNode::only_argument).function.is_some();
    let is_used_as_test = matches!(usage, Usage::Statement | Usage::AwaitedStatement | Usage::Object);
    is_named && is_used_as_test && call.args.iter().skip(1).filter_map(unspread).any(is_function)
}

fn is_test_global(name: &str) -> bool {
    matches!(without_prefix(name), "it" | "test" | "describe")
        || matches!(name, "suite" | "specify" | "expect")
        || is_hook_name(name)
}
