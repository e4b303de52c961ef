//! Follows an expression through imports and variables. A wrong guess is harmless: the runtime decides.

use std::cell::RefCell;

use rustc_hash::{FxHashMap, FxHashSet};
use swc_ecma_ast::*;

use crate::bindings::{Binding, Value, Whole};
use crate::calls::Contents;
use crate::depth::{FOR_VARIABLES, is_too_deep};
use crate::model::{Marker, Origin};
use crate::prelude::PACKAGE;
use crate::syntax::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Test,
    Describe,
    /// For names such as `dbTest`, which may declare either.
    Unknown,
}

#[derive(Clone, Copy, Default)]
pub struct Meaning<'a> {
    /// The name of the global, export or member, before any renaming.
    pub name: Option<&'a str>,
    /// The module that it is, if it has no name, or is an export of. Globals are exports of `GLOBALS`.
    pub module: Option<&'a str>,
    /// For `it`, `describe` and their kin, behind any modifiers.
    pub role: Option<Role>,
    pub function: Option<FunctionNode<'a>>,
    /// For `it.each(rows)`: the calls that it may have come from.
    pub origins: &'a [Origin<'a>],
    /// For an object literal, whose members may be tables.
    object: Option<&'a ObjectLit>,
}

impl Meaning<'_> {
    /// Also for a library's method, as in `kit.describe(title, fn)`.
    pub fn is_describe(&self) -> bool {
        self.role.map_or(self.name == Some("describe"), |role| role == Role::Describe)
    }

    pub fn is_imported(&self) -> bool {
        self.module.is_some_and(|module| module != GLOBALS)
    }
}

pub const GLOBALS: &str = "";
const GLOBAL_OBJECTS: [&str; 3] = ["globalThis", "global", "window"];
const LOADERS: [&str; 3] = ["require", "requireActual", "importActual"];
/// What TypeScript and Babel put around `require`, for code that was compiled before it came here.
const INTEROP_HELPERS: [&str; 4] =
    ["__importStar", "__importDefault", "_interopRequireWildcard", "_interopRequireDefault"];

/// Without the `x` that skips or the `f` that focuses.
pub fn without_prefix(name: &str) -> &str {
    name.strip_prefix(['x', 'f']).unwrap_or(name)
}

fn role_of_name(name: &str) -> Option<Role> {
    let has_word = |first: &str, last: &str| {
        let rest = name.strip_prefix(first);
        name.ends_with(last)
            || rest.is_some_and(|rest| rest.starts_with(|next: char| next.is_ascii_uppercase()))
    };
    match without_prefix(name) {
        "it" | "test" | "specify" => Some(Role::Test),
        "describe" | "context" | "suite" => Some(Role::Describe),
        _ if has_word("describe", "Describe") || has_word("suite", "Suite") => Some(Role::Describe),
        _ => (has_word("it", "It") || has_word("test", "Test")).then_some(Role::Unknown),
    }
}

fn role_of_member(owner: Role, name: &str) -> Role {
    match name {
        "describe" | "suite" => Role::Describe,
        "only" | "skip" | "todo" | "concurrent" | "sequential" | "serial" | "parallel" | "shuffle"
        | "failing" | "fails" | "each" | "for" | "skipIf" | "runIf" | "extend" => owner,
        // A library's own member, such as `it.layer`, may declare either, or nothing.
        _ => Role::Unknown,
    }
}

pub struct Meanings<'a> {
    pub contents: &'a Contents<'a>,
    /// Of bindings, and of the callees of calls.
    known: RefCell<FxHashMap<Address, &'a Meaning<'a>>>,
    members: RefCell<FxHashMap<Address, FxHashMap<&'a str, &'a Expr>>>,
}

impl<'a> Meanings<'a> {
    pub fn new(contents: &'a Contents<'a>) -> Self {
        let known = FxHashMap::with_capacity_and_hasher(contents.calls.len(), Default::default());
        Self { contents, known: known.into(), members: RefCell::default() }
    }

    /// Kept, so that a chain of calls is followed once and not once for each link.
    pub fn of_callee(&self, call: CallNode<'a>) -> &'a Meaning<'a> {
        self.recall(call.node).unwrap_or_else(|| {
            self.keep(call.node, call.callee.map(|callee| self.of(callee)).unwrap_or_default())
        })
    }

    /// Whether the callee is a global or an import that is named as a runner's `it` or `describe` is, behind any
    /// modifiers.
    pub fn is_runners(&self, call: CallNode<'a>) -> bool {
        let is_runners_name = |name| {
            matches!(without_prefix(name), "it" | "test" | "specify" | "describe" | "context" | "suite")
        };
        matches!(self.of_callee(call).role, Some(Role::Test | Role::Describe))
            && chain_of(call.callee)
                .filter(|node| callee_of(node).is_none())
                .map(|node| self.of(node))
                .any(|link| link.module.and(link.name).is_some_and(is_runners_name))
    }

    /// `withValues` comes from the user's own module, so its name is all that there is to go by.
    pub fn marker_of(&self, node: &'a Expr) -> Option<(Marker, CallNode<'a>)> {
        let call = as_call(unwrap(node))?;
        match self.of_callee(call) {
            Meaning { name: Some("withArgs"), module: Some(PACKAGE), .. } => Some((Marker::WithArgs, call)),
            Meaning { name: Some("withValues"), .. } => Some((Marker::WithValues, call)),
            _ => None,
        }
    }

    pub fn of(&self, expression: &'a Expr) -> Meaning<'a> {
        if is_too_deep(FOR_VARIABLES) {
            return Meaning::default();
        }
        let node = unwrap(expression);
        if let Some(call) = as_call(node) {
            return self.of_load(call).unwrap_or_else(|| result_of(node, self.of_callee(call)));
        }
        if let Some(member) = as_member(node) {
            let key = member_name(&member.prop);
            // In-source tests take their functions from `import.meta.vitest`.
            let is_meta = unwrap(&member.obj).is_meta_prop();
            return if is_meta { module_named(key) } else { self.of_member(self.of(&member.obj), key) };
        }
        match node {
            Expr::Ident(name) => self.of_name(name),
            Expr::SuperProp(_) => Meaning { name: last_name(node), ..Meaning::default() },
            Expr::TaggedTpl(template) => result_of(node, &self.of(&template.tag)),
            Expr::Await(awaited) => self.of(&awaited.arg),
            Expr::Seq(sequence) => sequence.exprs.last().map(|last| self.of(last)).unwrap_or_default(),
            Expr::Cond(choice) => either(&[self.of(&choice.cons), self.of(&choice.alt)]),
            Expr::Bin(choice) if choice.op.may_short_circuit() => {
                either(&[self.of(&choice.left), self.of(&choice.right)])
            }
            _ => Meaning { function: inline_function(node), object: node.as_object(), ..Meaning::default() },
        }
    }

    fn recall<Key>(&self, key: &Key) -> Option<&'a Meaning<'a>> {
        self.known.borrow().get(&address_of(key)).copied()
    }

    fn keep<Key>(&self, key: &Key, meaning: Meaning<'a>) -> &'a Meaning<'a> {
        let kept = Box::leak(Box::new(meaning));
        self.known.borrow_mut().insert(address_of(key), kept);
        kept
    }

    fn of_name(&self, name: &'a Ident) -> Meaning<'a> {
        let globals = module_named(Some(GLOBALS));
        match self.contents.bindings.find(name) {
            Some(binding) => *self.recall(binding).unwrap_or_else(|| self.of_binding(binding, &name.sym)),
            None if GLOBAL_OBJECTS.contains(&&*name.sym) => globals,
            None => self.of_member(globals, Some(&name.sym)),
        }
    }

    fn of_binding(&self, binding: &Binding<'a>, name: &str) -> &'a Meaning<'a> {
        // Set first, so that `var a = b, b = a` ends.
        self.keep(binding, Meaning::default());
        let of_value =
            |value: &Option<_>| value.as_ref().map(|value| self.of_value(value)).unwrap_or_default();
        let meaning = match &binding.values[..] {
            [only] if !binding.is_assigned => of_value(only),
            values => either(&values.iter().map(of_value).collect::<Vec<_>>()),
        };
        // A variable named `context` is far more often a canvas or a request than Mocha's `describe`.
        let role = meaning.role.or_else(|| role_of_name(name).filter(|_| name != "context"));
        self.keep(binding, Meaning { role, ..meaning })
    }

    fn of_value(&self, Value { whole, keys }: &Value<'a>) -> Meaning<'a> {
        let whole = match *whole {
            Whole::Expression(node) => self.of(node),
            Whole::Function(function) => {
                Meaning { function: Some(FunctionNode::Plain(function)), ..Meaning::default() }
            }
            Whole::Module(module) => module_named(Some(module)),
        };
        keys.iter().fold(whole, |owner, key| self.of_member(owner, Some(key)))
    }

    fn of_member(&self, owner: Meaning<'a>, name: Option<&'a str>) -> Meaning<'a> {
        let member = Meaning { name, role: owner.role, ..Meaning::default() };
        match (name, owner) {
            (Some("default"), Meaning { module: Some(_), name: None, .. }) => owner,
            (Some(name), Meaning { module: module @ Some(_), name: None, role, .. }) => {
                Meaning { module, role: role_of_name(name).or(role), ..member }
            }
            (Some(name), Meaning { object: Some(object), .. }) => Meaning {
                name: member.name,
                ..self.member_of(object, name).and_then(table_spelled_as).unwrap_or_default()
            },
            (Some(name), Meaning { role: Some(role), .. }) => {
                Meaning { role: Some(role_of_member(role, name)), ..member }
            }
            _ => member,
        }
    }

    fn member_of(&self, object: &'a ObjectLit, name: &str) -> Option<&'a Expr> {
        let mut members = self.members.borrow_mut();
        let values = members.entry(address_of(object)).or_insert_with(|| {
            let properties = object.props.iter().filter_map(|property| property.as_prop()?.as_key_value());
            properties.filter_map(|KeyValueProp { key, value }| Some((key_name(key)?, &**value))).collect()
        });
        values.get(name).copied()
    }

    fn of_load(&self, call: CallNode<'a>) -> Option<Meaning<'a>> {
        let first = call.first_argument()?;
        let name = if call.is_import() { "require" } else { call.written_name()? };
        if INTEROP_HELPERS.contains(&name) {
            return Some(self.of(first));
        }
        LOADERS.contains(&name).then(|| module_named(string_value(first).map(as_name)))
    }
}

fn module_named(module: Option<&str>) -> Meaning<'_> {
    Meaning { module, ..Meaning::default() }
}

fn result_of<'a>(call: &'a Expr, &Meaning { name, role, function, .. }: &Meaning<'a>) -> Meaning<'a> {
    let names = [name, callee_of(call).map(unwrap).and_then(last_name)];
    let Some(method) = names.into_iter().flatten().find(|name| matches!(*name, "each" | "for")) else {
        let table = function.and_then(|function| table_spelled_as(returned_by(function, usize::MAX)?));
        return table.unwrap_or(Meaning { role, ..Meaning::default() });
    };
    let rows = as_call(call).and_then(|call| call.only_argument());
    // As in `Symbol.for('key')`.
    if role.is_none() && rows.is_some_and(is_text) {
        return Meaning::default();
    }
    Meaning {
        role,
        origins: vec![Origin { call, is_for: method == "for", rows }].leak(),
        ..Meaning::default()
    }
}

/// By its spelling alone, because following its names could lead back to the object or the function that gives it.
fn table_spelled_as(value: &Expr) -> Option<Meaning<'_>> {
    let role = root_of(callee_of(unwrap(value))?).and_then(|root| role_of_name(&root.sym));
    Some(result_of(unwrap(value), &Meaning { role, ..Meaning::default() }))
        .filter(|table| !table.origins.is_empty())
}

/// For `ok ? a : b`, `a || b` and an assigned variable. Never a function: its names could be the wrong ones.
fn either<'a>(meanings: &[Meaning<'a>]) -> Meaning<'a> {
    let roles = || meanings.iter().filter_map(|meaning| meaning.role);
    let mut seen = FxHashSet::default();
    let origins = meanings.iter().flat_map(|meaning| meaning.origins).copied();
    Meaning {
        name: only(meanings.iter().filter_map(|meaning| meaning.name)),
        role: only(roles()).or(roles().next().map(|_| Role::Unknown)),
        origins: origins.filter(|origin| seen.insert(address_of(origin.call))).collect::<Vec<_>>().leak(),
        ..Meaning::default()
    }
}

/// The item that all are equal to, if there is one.
fn only<Item: PartialEq>(mut items: impl Iterator<Item = Item>) -> Option<Item> {
    items.next().filter(|first| items.all(|item| item == *first))
}
