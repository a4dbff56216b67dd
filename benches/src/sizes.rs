//! What a motor drive's settings cost in flash and stack on a Cortex-M4, beside miniconf.
//!
//! This needs the target and QEMU, which `.ci/with-cortex-m` provides.

use std::path::Path;
use std::process::Command;

use crate::report::row;
use crate::scratch::{Crate, measure};

const TARGET: &str = "thumbv7em-none-eabihf";
const MEMORY: &str =
    "MEMORY { FLASH : ORIGIN = 0, LENGTH = 1M \n RAM : ORIGIN = 0x20000000, LENGTH = 64K }";
const MANIFEST: &str = r#"
cortex-m = "0.7"
cortex-m-rt = "0.7"
cortex-m-semihosting = "0.5"
heapless = "0.9"
miniconf = { version = "0.22", default-features = false, features = ["derive", "json-core"] }

[profile.release]
opt-level = "s"
lto = true
codegen-units = 1
"#;

/// The name, the type and the unit of each number. A flag and three gains make nine settings.
const NUMBERS: [(&str, &str, &str); 5] = [
    ("winding", "f32", "°C"),
    ("jog", "f32", "mm/s"),
    ("bus", "f32", "V"),
    ("ramp", "u32", "ms"),
    ("brake", "u8", "%"),
];
const FURTHER_FIELDS: usize = 25;

/// A firmware to measure: the settings with the console, with miniconf, and so on.
struct Program {
    name: &'static str,
    has_console: bool,
    derive: &'static str,
    /// The source of the `SCRIPT` and the function `answer` that `firmware/main.rs` uses.
    source: &'static str,
    /// A line that the script must print.
    expected: &'static str,
}

const EMPTY: Program = Program {
    name: "empty",
    has_console: false,
    derive: "",
    source: r#"const SCRIPT: &[&str] = &["echo"];
        fn answer(_: &mut Drive, line: &str, out: &mut impl Write) -> Option<()> {
            writeln!(out, "{line}").ok()
        }"#,
    expected: "echo",
};

const PROGRAMS: [Program; 4] = [
    Program {
        name: "miniconf, with `get`, `set` and `list`",
        has_console: false,
        derive: "miniconf::Tree",
        source: include_str!("../firmware/miniconf.rs"),
        expected: "/winding = 100.0",
    },
    Program {
        name: "`console::run`",
        has_console: true,
        derive: "measure::Measured",
        source: r#"const SCRIPT: &[&str] = &[
                "set winding 212 F", "set winding 900 F", "set ramp 1.5 min", "set gains.i 2.5e-2",
                "get ramp", "list", "help winding",
            ];
            fn answer(drive: &mut Drive, line: &str, out: &mut impl Write) -> Option<()> {
                measure::console::run(drive, line, out).ok()
            }"#,
        expected: "winding = 100 °C",
    },
    Program {
        name: "`set_by_name` and `get_by_name`, with the full reader",
        has_console: false,
        derive: "measure::Measured",
        source: r#"const SCRIPT: &[&str] = &["winding=212 F", "ramp=1.5 min", "gains.i=2.5e-2"];
            fn answer(drive: &mut Drive, line: &str, out: &mut impl Write) -> Option<()> {
                use measure::Measured;
                let (path, text) = line.split_once('=')?;
                drive.set_by_name(path, text).ok()?;
                writeln!(out, "{path} = {}", drive.get_by_name(path).ok()?).ok()
            }"#,
        expected: "winding = 100 °C",
    },
    Program {
        name: "one checked setter and `x_in`, with constant units",
        has_console: false,
        derive: "measure::Measured",
        source: r#"const SCRIPT: &[&str] = &["212"];
            fn answer(drive: &mut Drive, _: &str, out: &mut impl Write) -> Option<()> {
                use measure::units::{FAHRENHEIT, KELVIN};
                drive.set_winding((black_box(212.0), FAHRENHEIT)).ok()?;
                writeln!(out, "{}", drive.winding_in(KELVIN) == 373.15).ok()
            }"#,
        expected: "true",
    },
];

/// The structs, with `further` more fields. Each has its own maximum, so that no two can be merged.
fn structs(derive: &str, further: usize) -> String {
    let field = |name: &str, ty: &str, options: &str| match derive.contains("Measured") {
        true => format!("#[measure({options})] {name}: {ty},\n"),
        false => format!("{name}: {ty},\n"),
    };
    let numbers = (0..NUMBERS.len() + further).map(|index| {
        let (name, ty, unit) = NUMBERS[index % NUMBERS.len()];
        let name = if index < NUMBERS.len() { name.into() } else { format!("{name}{index}") };
        let max = if ty == "u32" { 600_000 } else { 150 } + index;
        field(&name, ty, &format!("unit = {unit:?}, min = 0, max = {max}"))
    });
    let rest = [field("enabled", "bool", ""), field("gains", "Gains", "nested")];
    let (drive, gains): (String, String) = (
        numbers.chain(rest).collect(),
        ["p", "i", "d"].map(|name| field(name, "f32", "")).concat(),
    );
    let derive = format!("#[derive(Default, {derive})]");
    format!("{derive} struct Drive {{ {drive} }}\n{derive} struct Gains {{ {gains} }}\n")
}

/// The bytes that a 32-bit ELF file has in flash.
fn flash(elf: &Path) -> usize {
    let elf = std::fs::read(elf).unwrap();
    let number = |at: usize, len: usize| {
        elf[at..at + len].iter().rfold(0, |n, &byte| n << 8 | usize::from(byte))
    };
    let headers = (0..number(0x2c, 2)).map(|index| number(0x1c, 4) + index * number(0x2a, 2));
    let is_loaded = |at: &usize| number(*at, 4) == 1;
    headers.filter(is_loaded).map(|at| number(at + 0x10, 4)).sum()
}

/// Builds and runs a program, and gives its flash and its stack.
fn flash_and_stack(program: &Program, further: usize) -> (usize, usize) {
    let library = measure(if program.has_console { &["console"] } else { &[] });
    let (main, structs) = (include_str!("../firmware/main.rs"), structs(program.derive, further));
    let source = format!("{main}{structs}{}", program.source);
    let scratch = Crate::new("size", &format!("{library}{MANIFEST}"), &source);
    scratch.write("memory.x", MEMORY);
    scratch.cargo(&["rustc", "--release", "--target", TARGET, "--", "-Clink-arg=-Tlink.x"]);
    let elf = scratch.release_binary(TARGET);

    let mut qemu = Command::new("qemu-system-arm");
    qemu.args(["-machine", "mps2-an386", "-display", "none", "-nic", "none", "-semihosting"]);
    let output = qemu.arg("-kernel").arg(&elf).output().expect("qemu-system-arm is installed");
    let printed = String::from_utf8(output.stdout).unwrap();
    let is_right = output.status.success() && printed.lines().any(|line| line == program.expected);
    assert!(is_right, "{} printed: {printed}", program.name);
    (flash(&elf), printed.lines().last().unwrap().parse().unwrap())
}

pub fn run() {
    let (empty, _) = flash_and_stack(&EMPTY, 0);
    let costs = PROGRAMS.each_ref().map(|program| {
        let ((flash, stack), (wide, _)) =
            (flash_and_stack(program, 0), flash_and_stack(program, FURTHER_FIELDS));
        [flash - empty, wide.saturating_sub(flash).div_ceil(FURTHER_FIELDS), stack]
    });
    for (program, own) in PROGRAMS.iter().zip(costs) {
        let [flash, further, stack] = [0, 1, 2].map(|column| {
            format!("{} B, {:.2}×", own[column], own[column] as f64 / costs[0][column] as f64)
        });
        row(
            ["nine settings", "flash", "each further field", "stack"],
            [program.name, &flash, &further, &stack],
        );
    }
}
