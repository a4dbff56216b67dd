//! Compares the compile errors for the files in `ui/` with the `.stderr` file next to each.
//!
//! A mistake should give one error, which points at the tokens that are wrong. The cases also call
//! the accessors of invalid fields, to show that such calls add no errors. After changing a
//! message, run `TRYBUILD=overwrite cargo test --all-features --test ui` and read the diff.
#![cfg(all(feature = "std", not(miri)))]

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

#[test]
fn each_mistake_gives_the_recorded_error() {
    let cases = trybuild::TestCases::new();
    // A passing case makes trybuild run `cargo build` instead of `cargo check`. Some compile-time
    // assertions are evaluated only in a build.
    cases.pass("ui/pass/*.rs");
    if cfg!(feature = "serde") {
        cases.pass("ui/serde/pass/*.rs");
    }
    cases.compile_fail("ui/*.rs");
    for (feature, is_on) in [("regex", cfg!(feature = "regex")), ("serde", cfg!(feature = "serde"))]
    {
        cases.compile_fail(format!("ui/{}{feature}/*.rs", if is_on { "" } else { "no_" }));
    }
}

/// The errors for `ui/rustc/` come from the compiler, not from the derive. In full they quote the
/// library's source, so only the position and the first line of each are recorded. They are
/// compared only on one version of rustc and with all features, since both affect the text.
#[test]
#[cfg_attr(
    not(all(feature = "regex", feature = "schemars", feature = "uom", feature = "csv")),
    ignore = "needs --all-features"
)]
fn each_mistake_that_rustc_finds_gives_the_recorded_first_line() {
    let library = library();
    for entry in fs::read_dir("ui/rustc").unwrap() {
        let case = entry.unwrap().path();
        if case.extension().is_none_or(|extension| extension != "rs") {
            continue;
        }
        let (errors, record) = (first_lines(&case, &library), case.with_extension("stderr"));
        assert!(!errors.is_empty(), "{} compiles", case.display());
        if rustversion::cfg!(stable(1.95)) {
            if env::var_os("TRYBUILD").is_some_and(|mode| mode == "overwrite") {
                fs::write(&record, &errors).unwrap();
            }
            let recorded = fs::read_to_string(&record).unwrap().replace("\r\n", "\n");
            assert!(errors == recorded, "{} is not as recorded:\n{errors}", case.display());
        }
    }
}

/// The path of the compiled library that this test is linked with.
fn library() -> PathBuf {
    let build = ["test", "--all-features", "--test", "ui", "--no-run", "--message-format=json"];
    let output = Command::new(env!("CARGO")).args(build).output().unwrap();
    let messages =
        serde_json::Deserializer::from_slice(&output.stdout).into_iter::<serde_json::Value>();
    let library = messages.map(Result::unwrap).find(|message| {
        message["reason"] == "compiler-artifact" && message["target"]["name"] == "measure"
    });
    library.expect("the library builds")["filenames"][0].as_str().unwrap().into()
}

/// Compiles `case`, and returns the position and the first line of each diagnostic.
fn first_lines(case: &Path, library: &Path) -> String {
    // Run from the workspace root, so that the compiler finds the library's source.
    let case = &Path::new("tests").join(case);
    let output = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()))
        .current_dir("..")
        .args(["--edition=2024", "--emit=obj", "--error-format=short", "-Adead_code"])
        .args(["--out-dir", env!("CARGO_TARGET_TMPDIR")])
        .arg(format!("--extern=measure={}", library.display()))
        .arg(format!("-Ldependency={}", env::current_exe().unwrap().parent().unwrap().display()))
        .arg(case)
        .output()
        .unwrap();
    let lines = String::from_utf8(output.stderr).unwrap();
    let line = |line: &str| match line.strip_prefix(case.to_str().unwrap()) {
        Some(rest) => Some(format!("{}\n", rest.trim_start_matches(':'))),
        None => line.split_once(": error").map(|(_, rest)| format!("elsewhere: error{rest}\n")),
    };
    lines
        .lines()
        .filter(|line| !line.ends_with("erroneous constant encountered"))
        // The rest of the line names an internal constant, and differs if `rust-src` is installed.
        .map(|line| line.split_once(": evaluation of `").map_or(line, |(message, _)| message))
        .filter_map(line)
        .collect()
}
