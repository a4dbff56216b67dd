//! Small crates that are written under `target/`, to time their builds and weigh their output.

use std::path::{Path, PathBuf};
use std::process::Command;

const HERE: &str = env!("CARGO_MANIFEST_DIR");

pub struct Crate {
    folder: PathBuf,
    target: PathBuf,
}

/// The line of a manifest that depends on the library.
pub fn measure(default_features: bool) -> String {
    let path = Path::new(HERE).parent().unwrap();
    format!("measure-rs = {{ path = {path:?}, default-features = {default_features} }}")
}

impl Crate {
    /// `manifest` is what follows `[dependencies]`.
    pub fn new(name: &str, manifest: &str, source: &str) -> Self {
        let folder = Path::new(HERE).join("target/scratch").join(name);
        let this = Self { target: folder.join("target"), folder };
        let head = "[package]\nname = \"scratch\"\nedition = \"2024\"\n[workspace]\n[dependencies]";
        std::fs::create_dir_all(this.folder.join("src")).unwrap();
        std::fs::write(this.folder.join("Cargo.toml"), format!("{head}\n{manifest}\n")).unwrap();
        this.edit(source);
        this.cargo(&["fetch"]);
        this
    }

    /// The library's own folder, with a target folder apart.
    pub fn checkout() -> Self {
        let here = Path::new(HERE);
        let this = Self { folder: here.join(".."), target: here.join("target/scratch/checkout") };
        this.cargo(&["fetch"]);
        this
    }

    pub fn source(&self) -> String {
        std::fs::read_to_string(self.folder.join("src/main.rs")).unwrap()
    }

    pub fn edit(&self, source: &str) {
        std::fs::write(self.folder.join("src/main.rs"), source).unwrap();
    }

    /// Returns the seconds of CPU time that the command took.
    pub fn cargo(&self, arguments: &[&str]) -> f64 {
        let before = cpu_time_of_children();
        let mut cargo = Command::new(env!("CARGO"));
        // The benchmarks' own flags would be inherited from the folder above.
        cargo.current_dir(&self.folder).env("RUSTFLAGS", "").env("CARGO_TARGET_DIR", &self.target);
        assert!(cargo.arg("--quiet").args(arguments).status().unwrap().success());
        cpu_time_of_children() - before
    }

    pub fn release_binary(&self) -> PathBuf {
        self.cargo(&["build", "--release"]);
        self.target.join("release/scratch")
    }
}

fn cpu_time_of_children() -> f64 {
    // SAFETY: `rusage` is plain numbers, and `getrusage` writes only to the one it is given.
    let usage = unsafe {
        let mut usage = std::mem::zeroed();
        libc::getrusage(libc::RUSAGE_CHILDREN, &mut usage);
        usage
    };
    let seconds = |time: libc::timeval| time.tv_sec as f64 + time.tv_usec as f64 / 1e6;
    seconds(usage.ru_utime) + seconds(usage.ru_stime)
}
