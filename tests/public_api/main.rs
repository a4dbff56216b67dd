//! Tests of what rustdoc shows a user. They build the docs, so they run only with `--ignored`.

mod listing;
mod pages;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

/// The folder of rustdoc's pages for the library, which are built on first use.
static PAGES: LazyLock<PathBuf> = LazyLock::new(|| {
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["doc", "--quiet", "--no-deps", "--all-features", "--package", "measure-rs"]);
    cargo.arg("--target-dir").arg(target);
    assert!(cargo.status().unwrap().success());
    target.join("doc/measure")
});

/// Each piece of `html` between `start` and `end`.
fn between<'h>(html: &'h str, start: &'h str, end: &'h str) -> impl Iterator<Item = &'h str> {
    html.split(start).skip(1).filter_map(move |rest| Some(rest.split_once(end)?.0))
}
