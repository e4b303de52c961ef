//! How a file names each-hooks: by its name where it can resolve that, or else by a relative path.
//!
//! A plugin sees little. The host gives it the name or path that the config has for it, and the files under
//! the working directory.

use std::fs::symlink_metadata;

use crate::prelude::PACKAGE;

/// A path's folders and file, from the root down.
type Path<'a> = [&'a str];

/// Where the host mounts the working directory.
const MOUNT: &str = "/cwd";
const INSTALLED: [&str; 2] = ["node_modules", PACKAGE];

pub fn specifier_for(filename: &str, cwd: &str) -> String {
    let plugin = std::env::args().next().unwrap_or_default();
    let (file, cwd) = (resolve(cwd, filename), resolve(cwd, "."));
    let Some((_, folder)) = file.split_last() else { return PACKAGE.into() };
    match package_of(&plugin, &cwd) {
        Some(package) if needs_path(folder, &package, &cwd) => relative(folder, &package),
        _ => PACKAGE.into(),
    }
}

/// The folder of the package that the plugin came from, if there is a way to tell.
fn package_of<'a>(plugin: &'a str, cwd: &Path<'a>) -> Option<Vec<&'a str>> {
    if plugin.starts_with('.') || is_absolute(plugin) {
        let mut path = follow(cwd, plugin);
        path.truncate(path.iter().rposition(|name| name.starts_with("swc-plugin"))?);
        return Some(path);
    }
    // SWC looks a name up from the working directory. A package above that serves the whole workspace.
    let package = [cwd, &INSTALLED].concat();
    (exists(&package, cwd) == Some(true)).then_some(package)
}

fn needs_path(folder: &Path, package: &Path, cwd: &Path) -> bool {
    let can_resolve = folder.starts_with(package.strip_suffix(&INSTALLED).unwrap_or(package))
        || (cwd.len()..=folder.len())
            .any(|depth| exists(&[&folder[..depth], &INSTALLED].concat(), cwd) == Some(true));
    // A file that cannot be seen is taken to be real if it is in one tree with the package.
    !can_resolve && exists(folder, cwd).unwrap_or(folder.first() == package.first())
}

/// None outside the working directory. A link counts, because its target is often outside.
fn exists(path: &Path, cwd: &Path) -> Option<bool> {
    Some(symlink_metadata([&[MOUNT], path.strip_prefix(cwd)?].concat().join("/")).is_ok())
}

fn relative(from: &Path, to: &Path) -> String {
    let shared = from.iter().zip(to).take_while(|(a, b)| a == b).count();
    let way_up = if shared == from.len() { vec!["."] } else { vec![".."; from.len() - shared] };
    [&way_up, &to[shared..]].concat().join("/")
}

pub fn resolve<'a>(cwd: &'a str, path: &'a str) -> Vec<&'a str> {
    follow(&follow(&[], cwd), path)
}

/// By hand, because a Wasm's `std::path` does not know Windows paths.
fn follow<'a>(start: &Path<'a>, path: &'a str) -> Vec<&'a str> {
    let mut names = if is_absolute(path) { Vec::new() } else { start.to_vec() };
    for name in path.split(['/', '\\']) {
        match name {
            "" | "." => {}
            ".." => _ = names.pop(),
            _ => names.push(name),
        }
    }
    names
}

fn is_absolute(path: &str) -> bool {
    matches!(path.as_bytes(), [b'/' | b'\\', ..] | [_, b':', ..])
}
