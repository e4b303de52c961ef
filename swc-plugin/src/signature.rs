//! Writes a parameter list for the runtime: `(a as 'string', b?, { c, d: e }, [f, , g], ...h)`.
//! `?` marks a default or an optional parameter, and `[]` as a key is a computed one.

use swc_ecma_ast::{KeyValuePatProp, ObjectPatProp, Pat};

use crate::annotation::{annotation_of, members_of, with_uniform_spaces};
use crate::patterns::without_default;
use crate::position::Code;
use crate::syntax::{key_name, unwrap};

#[derive(Clone, Copy, PartialEq)]
pub enum Types {
    Written,
    Omitted,
}

/// The keys and types of an inline type literal.
type Members<'a> = [(&'a str, &'a str)];

/// Adds to `site`, and does not join pieces: each would take new memory, as the allocator never frees.
pub fn add_signature(site: &mut String, parameters: &[&Pat], code: &Code, types: Types) {
    site.push('(');
    print_list(site, parameters, |text, parameter| print_parameter(text, parameter, code, types));
    site.push(')');
}

fn print_list<Item>(
    text: &mut String,
    items: impl IntoIterator<Item = Item>,
    print: impl Fn(&mut String, Item),
) {
    for (index, item) in items.into_iter().enumerate() {
        if index > 0 {
            text.push_str(", ");
        }
        print(text, item);
    }
}

fn print_quoted(text: &mut String, value: &str) {
    text.push('\'');
    for character in value.chars() {
        if matches!(character, '\\' | '\'') {
            text.push('\\');
        }
        text.push(character);
    }
    text.push('\'');
}

fn print_parameter(text: &mut String, parameter: &Pat, code: &Code, types: Types) {
    match without_default(parameter) {
        target @ Pat::Ident(_) => {
            print_pattern(text, parameter, &[]);
            let annotation = annotation_of(target, code);
            if annotation.is_optional {
                text.push('?');
            }
            if types == Types::Written {
                print_type(text, annotation.written());
            }
        }
        target @ Pat::Object(_) if types == Types::Written => {
            let members = members_of(annotation_of(target, code).written().unwrap_or_default());
            print_pattern(text, parameter, &members);
        }
        _ => print_pattern(text, parameter, &[]),
    }
}

fn print_type(text: &mut String, written: Option<&str>) {
    if let Some(written) = written {
        text.push_str(" as ");
        print_quoted(text, &with_uniform_spaces(written));
    }
}

fn name_of(pattern: &Pat) -> Option<&str> {
    match pattern {
        Pat::Ident(name) => Some(&name.sym),
        _ => Some(&unwrap(pattern.as_expr()?).as_ident()?.sym),
    }
}

/// A member, which a loop can assign to, has no name and gives no text.
fn has_text(pattern: &Pat) -> bool {
    match pattern {
        Pat::Assign(default) => has_text(&default.left),
        Pat::Rest(rest) => has_text(&rest.arg),
        _ => pattern.is_array() || pattern.is_object() || name_of(pattern).is_some(),
    }
}

fn print_pattern(text: &mut String, pattern: &Pat, members: &Members) {
    match pattern {
        Pat::Assign(default) if has_text(pattern) => {
            print_pattern(text, &default.left, members);
            text.push('?');
        }
        Pat::Rest(rest) if has_text(pattern) => {
            text.push_str("...");
            print_pattern(text, &rest.arg, &[]);
        }
        Pat::Array(array) => {
            text.push('[');
            print_list(text, &array.elems, |text, element| {
                element.iter().for_each(|element| print_pattern(text, element, &[]));
            });
            text.push(']');
        }
        Pat::Object(object) => {
            let mut properties =
                object.props.iter().filter(|property| property_has_text(property)).peekable();
            text.push_str(if properties.peek().is_some() { "{ " } else { "{" });
            print_list(text, properties, |text, property| print_property(text, property, members));
            text.push_str(" }");
        }
        _ => text.push_str(name_of(pattern).unwrap_or_default()),
    }
}

fn property_has_text(property: &ObjectPatProp) -> bool {
    match property {
        ObjectPatProp::Rest(rest) => has_text(&rest.arg),
        ObjectPatProp::KeyValue(property) => has_text(&property.value),
        _ => property.is_assign(),
    }
}

fn print_property(text: &mut String, property: &ObjectPatProp, members: &Members) {
    let key = match property {
        ObjectPatProp::Rest(rest) => {
            text.push_str("...");
            return print_pattern(text, &rest.arg, &[]);
        }
        ObjectPatProp::Assign(shorthand) => {
            text.push_str(&shorthand.key.sym);
            text.extend(shorthand.value.is_some().then_some('?'));
            Some(&*shorthand.key.sym)
        }
        ObjectPatProp::KeyValue(property) => {
            print_key(text, property);
            print_pattern(text, &property.value, &[]);
            key_name(&property.key)
        }
        _ => return,
    };
    print_type(text, members.iter().find(|member| Some(member.0) == key).map(|member| member.1));
}

fn print_key(text: &mut String, KeyValuePatProp { key, value }: &KeyValuePatProp) {
    match key_name(key) {
        None => text.push_str("[]"),
        Some(name) if !is_word(name) && !key.is_ident() => print_quoted(text, name),
        name if name == name_of(without_default(value)) => return,
        Some(name) => text.push_str(name),
    }
    text.push_str(": ");
}

fn is_word(key: &str) -> bool {
    !key.is_empty() && key.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_$".contains(&byte))
}
