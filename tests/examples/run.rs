//! Runs an example.

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

#[derive(Debug, PartialEq)]
pub struct Run {
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

pub fn example(name: &str, arguments: &[&str]) -> Run {
    with_input(name, arguments, "")
}

pub fn with_input(name: &str, arguments: &[&str], input: &str) -> Run {
    run(name, arguments, input, &[])
}

pub fn with_variables(name: &str, arguments: &[&str], variables: &[(&str, &str)]) -> Run {
    run(name, arguments, "", variables)
}

fn run(name: &str, arguments: &[&str], input: &str, variables: &[(&str, &str)]) -> Run {
    let mut child = Command::new(env!("CARGO"))
        .current_dir("..")
        .args(["run", "--quiet", "--all-features", "--example", name, "--"])
        .args(arguments)
        .envs(variables.iter().copied())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { status: output.status.code(), out: text(output.stdout), err: text(output.stderr) }
}

/// Writes a scratch file, and returns its path.
pub fn file(name: &str, bytes: impl AsRef<[u8]>) -> String {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, bytes).unwrap();
    path.to_str().unwrap().to_owned()
}

impl Run {
    /// The lines of standard output, with each run of spaces as one.
    pub fn lines(&self) -> Vec<String> {
        self.out.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
    }
}
