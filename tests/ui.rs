//! What the compiler says about each mistake: one error, at the mistake's own tokens.
//!
//! The cases call the accessors of their mistaken fields, to show that callers add no errors. After
//! changing a message, run `TRYBUILD=overwrite cargo test --all-features --test ui` and read the diff.
#![cfg(all(feature = "std", not(miri)))]

use std::path::Path;
use std::process::Command;

/// Whether rustc words its own errors as the snapshots have them. That changes between releases,
/// and with the `rust-src` component it also quotes the standard library.
fn has_recorded_wording() -> bool {
    let output = Command::new("rustc").args(["--print", "sysroot"]).output().unwrap();
    let sysroot = String::from_utf8(output.stdout).unwrap();
    rustversion::cfg!(stable(1.95)) && !Path::new(sysroot.trim()).join("lib/rustlib/src").exists()
}

#[test]
fn each_mistake_gives_the_recorded_error() {
    let cases = trybuild::TestCases::new();
    // With a passing case trybuild builds rather than checks, which some assertions need to fire.
    cases.pass("tests/ui/pass/*.rs");
    cases.compile_fail("tests/ui/*.rs");
    if cfg!(feature = "regex") {
        cases.compile_fail("tests/ui/regex/*.rs");
    } else {
        cases.compile_fail("tests/ui/no_regex/*.rs");
    }
    if has_recorded_wording() {
        cases.compile_fail("tests/ui/rustc/*.rs");
    }
}
