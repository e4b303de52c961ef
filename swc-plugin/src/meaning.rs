//! Follows an expression through imports and variables. A wrong guess is harmless: the runtime decides.

use std::cell::RefCell;

use rustc_hash::{FxHashMap, FxHashSet};
use swc_ecma_ast::*;

use crate::bindings::{Binding, Bindings, Value, Whole};
use crate::calls::Contents;
use crate::model::Origin;
use crate::prelude::PACKAGE;
use crate::syntax::{Address, CallNode, FunctionNode, address_of, as_call, as_member, as_name};
use crate::syntax::{inline_function, key_name, last_name, member_name, string_value, unwrap};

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

const TEST_MODIFIERS: [&str; 12] = [
    "only",
    "skip",
    "todo",
    "concurrent",
    "sequential",
    "failing",
    "fails",
    "each",
    "for",
    "skipIf",
    "runIf",
    "extend",
];

fn role_of_member(owner: Role, name: &str) -> Role {
    match (owner, name) {
        (_, "describe" | "suite") => Role::Describe,
        // A library's own member, such as `it.layer`, may well declare a `describe`.
        (Role::Test, _) if !TEST_MODIFIERS.contains(&name) => Role::Unknown,
        _ => owner,
    }
}

pub struct Meanings<'a> {
    bindings: &'a Bindings<'a>,
    /// Of bindings, and of the callees of calls.
    known: RefCell<FxHashMap<Address, &'a Meaning<'a>>>,
    members: RefCell<FxHashMap<Address, FxHashMap<&'a str, &'a Expr>>>,
}

impl<'a> Meanings<'a> {
    pub fn new(Contents { bindings, calls, .. }: &'a Contents<'a>) -> Self {
        let known = FxHashMap::with_capacity_and_hasher(calls.len(), Default::default());
        Self { bindings, known: known.into(), members: RefCell::default() }
    }

    /// Kept, so that a chain of calls is followed once and not once for each link.
    pub fn of_callee(&self, call: CallNode<'a>) -> &'a Meaning<'a> {
        self.recall(call.node).unwrap_or_else(|| {
            self.keep(call.node, call.callee.map(|callee| self.of(callee)).unwrap_or_default())
        })
    }

    pub fn as_with_args(&self, node: &'a Expr) -> Option<CallNode<'a>> {
        as_call(unwrap(node)).filter(|call| {
            matches!(self.of_callee(*call), Meaning { name: Some("withArgs"), module: Some(PACKAGE), .. })
        })
    }

    pub fn of(&self, expression: &'a Expr) -> Meaning<'a> {
        let node = unwrap(expression);
        if let Some(call) = as_call(node) {
            return self.of_load(call).unwrap_or_else(|| result_of(node, call.callee, self.of_callee(call)));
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
            Expr::TaggedTpl(template) => result_of(node, Some(&template.tag), &self.of(&template.tag)),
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
        match self.bindings.find(name) {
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
            (Some(name), Meaning { object: Some(object), .. }) => {
                Meaning { role: None, origins: self.origins_in(object, name).unwrap_or_default(), ..member }
            }
            (Some(name), Meaning { role: Some(role), .. }) => {
                Meaning { role: Some(role_of_member(role, name)), ..member }
            }
            _ => member,
        }
    }

    fn origins_in(&self, object: &'a ObjectLit, name: &str) -> Option<&'a [Origin<'a>]> {
        let mut members = self.members.borrow_mut();
        let values = members.entry(address_of(object)).or_insert_with(|| {
            let properties = object.props.iter().filter_map(|property| property.as_prop()?.as_key_value());
            properties.filter_map(|KeyValueProp { key, value }| Some((key_name(key)?, &**value))).collect()
        });
        let node = unwrap(values.get(name)?);
        let callee = match node {
            Expr::TaggedTpl(template) => &template.tag,
            _ => as_call(node)?.callee?,
        };
        // By its spelling alone, because following it could lead back to this object.
        Some(result_of(node, Some(callee), &Meaning::default()).origins)
    }

    fn of_load(&self, call: CallNode<'a>) -> Option<Meaning<'a>> {
        let first = call.first_argument()?;
        let name = if call.is_import() { "require" } else { last_name(call.unwrapped_callee()?)? };
        if INTEROP_HELPERS.contains(&name) {
            return Some(self.of(first));
        }
        LOADERS.contains(&name).then(|| module_named(string_value(first).map(as_name)))
    }
}

fn module_named(module: Option<&str>) -> Meaning<'_> {
    Meaning { module, ..Meaning::default() }
}

pub fn is_loop_method(name: &str) -> bool {
    matches!(name, "forEach" | "map" | "each")
}

pub fn is_table_method(name: &str) -> bool {
    matches!(name, "each" | "for")
}

fn result_of<'a>(call: &'a Expr, callee: Option<&'a Expr>, meaning: &Meaning<'a>) -> Meaning<'a> {
    let names = [meaning.name, callee.map(unwrap).and_then(last_name)];
    let origins: &[Origin] = match names.into_iter().flatten().find(|name| is_table_method(name)) {
        Some(method) => {
            let rows = as_call(call).and_then(|call| call.only_argument());
            vec![Origin { call, is_for: method == "for", rows }].leak()
        }
        None => &[],
    };
    Meaning { role: meaning.role, origins, ..Meaning::default() }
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
