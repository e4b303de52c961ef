//! Whether a file shows by itself that it is test code, because SWC also builds products.

use swc_ecma_ast::Expr;

use crate::bindings::Bindings;
use crate::calls::Contents;
use crate::hooks::is_hook_name;
use crate::meaning::{Meanings, Role, without_prefix};
use crate::prelude::PACKAGE;
use crate::syntax::{CallNode, as_member, unwrap};

const TEST_MODULES: [&str; 5] = ["vitest", "@jest/globals", "mocha", "node:test", PACKAGE];

/// A plugin cannot tell a production build from tests that run with `NODE_ENV=production`, so both get one rule.
pub fn looks_like_test_code(contents: &Contents, filename: &str, cwd: &str, is_production: bool) -> bool {
    if contents.has_in_source_tests {
        // A product's build removes them, but would keep our import.
        return !is_production;
    }
    let name = filename.rsplit(['/', '\\']).next().unwrap_or_default();
    [".test.", ".spec."].iter().any(|infix| name.contains(infix))
        || uses_test_api(contents)
        // A product can have such a folder too, as for a page about tests.
        || (is_in_test_folder(filename, cwd) && (!is_production || calls_test_function(contents)))
}

fn is_in_test_folder(filename: &str, cwd: &str) -> bool {
    // A project may itself be kept in a folder named `test`.
    let below = filename.strip_prefix(cwd).filter(|below| below.starts_with(['/', '\\'])).unwrap_or_default();
    below.rsplit(['/', '\\']).skip(1).any(|folder| matches!(folder, "__tests__" | "test" | "tests"))
}

fn calls_test_function(contents: &Contents) -> bool {
    let meanings = Meanings::new(contents);
    contents
        .calls
        .iter()
        .any(|call| matches!(meanings.of_callee(call.syntax).role, Some(Role::Test | Role::Describe)))
}

fn uses_test_api(Contents { imports, calls, bindings, .. }: &Contents) -> bool {
    imports.iter().any(|source| TEST_MODULES.contains(source))
        || calls.iter().any(|call| is_call_of_test_global(call.syntax, bindings))
}

fn is_call_of_test_global<'a>(call: CallNode<'a>, bindings: &Bindings<'a>) -> bool {
    let root = call.callee.map(root_of).and_then(Expr::as_ident);
    root.is_some_and(|name| is_test_global(&name.sym) && bindings.find(name).is_none())
}

fn root_of(node: &Expr) -> &Expr {
    match unwrap(node) {
        Expr::TaggedTpl(template) => root_of(&template.tag),
        node => as_member(node).map_or(node, |member| root_of(&member.obj)),
    }
}

fn is_test_global(name: &str) -> bool {
    matches!(without_prefix(name), "it" | "test" | "describe")
        || matches!(name, "suite" | "specify" | "expect")
        || is_hook_name(name)
}
