//! Prints Markdown tables.

use std::sync::Mutex;

use crate::timing::Times;

/// Prints a row. It starts a new table if `heading` differs from that of the last row.
pub fn row<const N: usize>(heading: [&str; N], cells: [&str; N]) {
    static ABOVE: Mutex<String> = Mutex::new(String::new());
    let (mut above, heading) = (ABOVE.lock().unwrap(), heading.join(" | "));
    if *above != heading {
        println!("\n| {heading} |\n|{}", " --- |".repeat(N));
        *above = heading;
    }
    println!("| {} |", cells.join(" | "));
}

pub fn ratio(work: &str, peer: &str, times: Times) {
    let ratio = format!("{:.2}×", times.ours / times.peer);
    row(
        ["work", "beside", "measure", "peer", "ratio"],
        [work, peer, &seconds(times.ours), &seconds(times.peer), &ratio],
    );
}

pub fn seconds(seconds: f64) -> String {
    let time = measure::Time::new(seconds, measure::units::SECONDS).humanize();
    let places = (2.0 - time.number().log10().floor()).max(0.0) as usize;
    format!("{time:.places$}")
}

pub fn bytes(bytes: usize) -> String {
    format!("{:.1} KiB", bytes as f64 / 1024.0)
}
