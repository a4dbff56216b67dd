//! `parser`, `infinite`, `secret`, `into` and `from` in a table.

use measure::table::{Reader, Writer};
use measure::{DecimalMark, Measured, Parser, Ratio, Sizes, units::*};

#[derive(Debug, PartialEq)]
struct Pages(u64);

#[derive(Debug, Measured, PartialEq)]
#[measure(from_pairs)]
struct Job {
    #[measure(unit = "KiB", via = u64, into = |it: &Pages| it.0, from = Pages)]
    #[measure(parser = Parser::new().sizes(Sizes::Binary))]
    memory: Pages,
    #[measure(unit = "min", infinite, parser = Parser::new().decimal_mark(DecimalMark::Comma))]
    limit: f64,
    #[measure(infinite, default)]
    weight: f32,
    #[measure(secret, unit = "s", max = 99, default)]
    salt: u8,
    #[measure(bare = "%", default = "50 %")]
    share: Ratio,
}

fn jobs(table: &str) -> Result<Vec<Job>, measure::Error> {
    crate::fixtures::all(Reader::new(), table)
}

#[test]
fn a_cell_and_a_header_are_read_by_the_fields_parser() {
    let jobs = jobs("memory (M)\tlimit (h)\n2\t1,125\n1G\tinf\n").unwrap();
    assert_eq!(
        jobs.iter().map(|job| (job.memory.0, job.limit)).collect::<Vec<_>>(),
        [(2048, 67.5), (1 << 20, f64::INFINITY)]
    );
}

#[test]
fn what_is_written_reads_back() {
    let job = |limit, weight| Job {
        memory: Pages(3),
        limit,
        weight,
        salt: 1,
        share: (1 * METERS) / (4 * METERS),
    };
    let (written, mut writer) =
        ([job(1.125, 1.125), job(f64::INFINITY, f32::NEG_INFINITY)], Writer::new(Vec::new()));
    written.iter().for_each(|job| writer.write(job).unwrap());
    let table = String::from_utf8(writer.finish().unwrap()).unwrap();
    assert_eq!(jobs(&table).unwrap(), written, "{table}");
}

#[test]
fn no_error_shows_a_secret_cell() {
    for cell in ["4711", "4711 kg", "x4711", "4711.5", "4,711"] {
        let error = jobs(&format!("memory (M);limit (h);salt (s)\n1;1;{cell}\n")).unwrap_err();
        assert!(!format!("{error} {error:?}").contains("711"), "{error:?}");
    }
}
