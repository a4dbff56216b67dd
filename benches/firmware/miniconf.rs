// The commands `get`, `set` and `list` on miniconf, whose values are JSON with no unit and no range.

use miniconf::{ConstPath, TreeSchema, json_core};

const SCRIPT: &[&str] =
    &["set /winding 100", "set /winding warm", "set /gains/i 2.5e-2", "get /ramp", "list"];

fn answer(drive: &mut Drive, line: &str, out: &mut impl Write) -> Option<()> {
    let mut words = line.splitn(3, ' ');
    match (words.next()?, words.next(), words.next()) {
        ("get", Some(path), None) => print(drive, path, out),
        ("set", Some(path), Some(json)) => match json_core::set(drive, path, json.as_bytes()) {
            Ok(_) => print(drive, path, out),
            Err(error) => writeln!(out, "error: {error}").ok(),
        },
        ("list", None, None) => {
            for path in Drive::SCHEMA.nodes::<ConstPath<heapless::String<32>, '/'>, 2>() {
                print(drive, &path.ok()?.0, out)?;
            }
            Some(())
        }
        _ => None,
    }
}

fn print(drive: &Drive, path: &str, out: &mut impl Write) -> Option<()> {
    let mut buffer = [0; 32];
    match json_core::get(drive, path, &mut buffer) {
        Ok(len) => writeln!(out, "{path} = {}", str::from_utf8(&buffer[..len]).ok()?).ok(),
        Err(error) => writeln!(out, "error: {error}").ok(),
    }
}
