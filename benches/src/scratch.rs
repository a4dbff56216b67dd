//! Small crates that are written under `target/`, to time their builds and weigh their output.

use std::path::{Path, PathBuf};
use std::process::Command;

const HERE: &str = env!("CARGO_MANIFEST_DIR");

pub struct Crate {
    folder: PathBuf,
    target: PathBuf,
}

/// The line of a manifest that depends on the library.
pub fn measure(features: &[&str]) -> String {
    let path = Path::new(HERE).parent().unwrap();
    format!("measure-rs = {{ path = {path:?}, default-features = false, features = {features:?} }}")
}

impl Crate {
    /// Writes a crate. `manifest` is the part of its `Cargo.toml` after `[dependencies]`.
    pub fn new(name: &str, manifest: &str, source: &str) -> Self {
        let folder = Path::new(HERE).join("target/scratch").join(name);
        let this = Self { target: folder.join("target"), folder };
        let head = "[package]\nname = \"scratch\"\nedition = \"2024\"\n[workspace]\n[dependencies]";
        std::fs::create_dir_all(this.folder.join("src")).unwrap();
        this.write("Cargo.toml", &format!("{head}\n{manifest}\n"));
        this.edit(source);
        this.cargo(&["fetch"]);
        this
    }

    /// The library's own checkout, built in a separate target folder.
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
        self.write("src/main.rs", source);
    }

    pub fn write(&self, file: &str, text: &str) {
        std::fs::write(self.folder.join(file), text).unwrap();
    }

    /// Runs cargo in the crate, and returns the seconds of CPU time that it took.
    pub fn cargo(&self, arguments: &[&str]) -> f64 {
        let before = cpu_time_of_children();
        let mut cargo = Command::new(env!("CARGO"));
        cargo.current_dir(&self.folder).env("CARGO_TARGET_DIR", &self.target);
        // The benchmarks' own flags would be inherited from the folder above. Only the embedded target
        // may have any, which say where its `core` is.
        let own = std::env::var("CARGO_TARGET_THUMBV7EM_NONE_EABIHF_RUSTFLAGS");
        let flags = own.ok().filter(|_| arguments.contains(&"--target"));
        cargo.env("RUSTFLAGS", flags.unwrap_or_default());
        assert!(cargo.arg("--quiet").args(arguments).status().unwrap().success());
        cpu_time_of_children() - before
    }

    /// Where a release build for `target` puts the program.
    pub fn release_binary(&self, target: &str) -> PathBuf {
        self.target.join(target).join("release/scratch")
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
