//! Reads a parameter's `?` and type from the file's text, because SWC strips both before it runs plugins.
//! The text is known to parse, and a type holds no regular expression or JSX, so matching brackets is enough.

use swc_common::Spanned;
use swc_ecma_ast::Pat;

use crate::position::{Code, is_line_end};

/// Words and signs after which a type goes on, even on the next line.
const OPERATORS: [&str; 15] = [
    "|", "&", "?", ":", "=>", ".", "extends", "keyof", "typeof", "infer", "readonly", "unique", "new",
    "abstract", "is",
];
/// Signs that carry a type on when they start a line.
const CONTINUATIONS: [&str; 6] = ["|", "&", "?", ":", "=>", "."];
const QUOTES: [char; 3] = ['"', '\'', '`'];

pub struct Annotation<'a> {
    pub is_optional: bool,
    rest: Tokens<'a>,
}

impl<'a> Annotation<'a> {
    /// The type, from its first token to its last.
    pub fn written(mut self) -> Option<&'a str> {
        self.rest.take_if(':').then(|| self.rest.take_type())
    }
}

/// For a name or an object pattern.
pub fn annotation_of<'a>(parameter: &Pat, code: &'a Code) -> Annotation<'a> {
    let mut rest = after_pattern(parameter, code);
    Annotation { is_optional: rest.take_if('?'), rest }
}

/// A pattern's own span may include its type, and its defaults may be any code, so this goes by its last part.
fn after_pattern<'a>(pattern: &Pat, code: &'a Code) -> Tokens<'a> {
    let last_part = pattern.as_object().and_then(|object| object.props.last()).map(Spanned::span);
    let Some(last_part) = last_part else {
        let mut tokens = Tokens(code.text_from(pattern.span_lo()));
        tokens.next();
        return tokens;
    };
    let mut tokens = Tokens(code.text_from(last_part.hi));
    tokens.find(|token| is_closer(token));
    tokens
}

/// The keys and types of the properties, if `written` is an inline type literal. A quoted key loses its quotes.
pub fn members_of(written: &str) -> Vec<(&str, &str)> {
    let mut members = Vec::new();
    if !written.starts_with('{') || Tokens(written).count() > 1 {
        return members;
    }
    let mut tokens = Tokens(&written[1..]);
    while let Some(key) = tokens.next() {
        tokens.take_if('?');
        if tokens.take_if(':') {
            let written = tokens.take_type();
            members.extend(name_of_key(key).map(|name| (name, written)));
        }
    }
    members
}

/// None for what comes before the `:` of a method or of an index signature.
fn name_of_key(key: &str) -> Option<&str> {
    match key.as_bytes() {
        [b'"' | b'\'' | b'`', .., _] => key.get(1..key.len() - 1),
        [b'[', ..] => {
            Tokens(&key[1..]).next().filter(|inside| inside.starts_with(QUOTES)).and_then(name_of_key)
        }
        [b'(', ..] => None,
        _ => Some(key),
    }
}

/// Makes each run of white space outside quotes one space.
pub fn with_uniform_spaces(written: &str) -> String {
    let mut uniform = String::with_capacity(written.len());
    let mut rest = written;
    while let Some(next) = rest.chars().next() {
        if is_space(next) {
            uniform.push(' ');
            rest = rest.trim_start_matches(is_space);
        } else {
            // An apostrophe in a comment has no partner.
            let length = if QUOTES.contains(&next) { quoted_length(rest) } else { None };
            let (piece, after) = rest.split_at(length.unwrap_or(next.len_utf8()));
            uniform.push_str(piece);
            rest = after;
        }
    }
    uniform
}

/// The text that is left. All that is in a pair of brackets or quotes counts as one token.
#[derive(Clone, Copy)]
struct Tokens<'a>(&'a str);

impl<'a> Iterator for Tokens<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let text = without_trivia(self.0);
        let (token, rest) = text.split_at(token_length(text));
        self.0 = rest;
        (!token.is_empty()).then_some(token)
    }
}

impl<'a> Tokens<'a> {
    fn take_if(&mut self, sign: char) -> bool {
        without_trivia(self.0).strip_prefix(sign).map(|rest| self.0 = rest).is_some()
    }

    fn take_type(&mut self) -> &'a str {
        self.0 = without_trivia(self.0);
        let start = self.0;
        let mut last = ":";
        loop {
            let mut ahead = *self;
            let Some(token) = ahead.next() else { break };
            let gap = &self.0[..self.0.len() - ahead.0.len() - token.len()];
            let starts_member =
                gap.contains(is_line_end) && !OPERATORS.contains(&last) && !CONTINUATIONS.contains(&token);
            if starts_member || is_closer(token) || matches!(token, "," | ";" | "=") {
                break;
            }
            // In `Status.new`, the word is a name and no operator.
            (*self, last) = (ahead, if matches!(last, "." | "typeof") { "" } else { token });
        }
        &start[..start.len() - self.0.len()]
    }
}

fn token_length(text: &str) -> usize {
    match text.chars().next() {
        None => 0,
        Some('(' | '[' | '{' | '<') => {
            let mut inside = Tokens(&text[1..]);
            inside.find(|token| is_closer(token));
            text.len() - inside.0.len()
        }
        Some(quote) if QUOTES.contains(&quote) => quoted_length(text).unwrap_or(text.len()),
        Some('=') if text.starts_with("=>") => 2,
        Some(first) if is_in_word(first) => text.len() - text.trim_start_matches(is_in_word).len(),
        Some(sign) => sign.len_utf8(),
    }
}

fn quoted_length(text: &str) -> Option<usize> {
    let quote = *text.as_bytes().first()?;
    let mut index = 1;
    loop {
        index += match text.as_bytes().get(index..) {
            None | Some([]) => return None,
            Some([b'\\', ..]) => 2,
            Some([b'$', b'{', ..]) if quote == b'`' => 1 + token_length(&text[index + 1..]),
            Some([byte, ..]) if *byte == quote => return Some(index + 1),
            Some(_) => 1,
        };
    }
}

fn without_trivia(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(is_space);
        let Some(length) = comment_length(text) else { return text };
        text = &text[length..];
    }
}

fn comment_length(text: &str) -> Option<usize> {
    let end = match text.as_bytes() {
        [b'/', b'*', ..] => text[2..].find("*/").map(|index| index + 4),
        [b'/', b'/', ..] => text.find(is_line_end),
        _ => return None,
    };
    Some(end.unwrap_or(text.len()))
}

fn is_closer(token: &str) -> bool {
    matches!(token, ")" | "]" | "}" | ">")
}

fn is_in_word(character: char) -> bool {
    character.is_ascii_alphanumeric()
        || matches!(character, '_' | '$' | '\\')
        || !(character.is_ascii() || is_space(character))
}

fn is_space(character: char) -> bool {
    character.is_whitespace() || character == '\u{feff}'
}
