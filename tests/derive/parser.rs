//! A field's own `parser`.

use measure::{DecimalMark, ErrorKind, Parser, Sizes, Value, prelude::*, units::*};

const BINARY: Parser = Parser::new().sizes(Sizes::Binary);
const DECIMAL: Parser = Parser::new().sizes(Sizes::Decimal);

#[derive(Default, Measured)]
#[measure(parser = BINARY, from_pairs)]
struct Limits {
    #[measure(unit = "B", parse)]
    memory: u64,
    #[measure(unit = "B", parser = DECIMAL, default)]
    disks: Vec<u64>,
}

#[test]
fn the_parser_reads_the_fields_text_however_it_is_written() {
    let mut limits = Limits::from_pairs([("memory", "1k")]).unwrap();
    assert_eq!((limits.memory, Limits::parse_memory("2K").unwrap()), (1024, 2048));
    limits.set_by_name("memory", "1M").unwrap();
    assert_eq!(limits.memory, 1 << 20);
    limits.set_all_by_name(&[("memory", "1 gb")]).unwrap();
    assert_eq!(limits.memory, 1 << 30);
    limits.set_value_by_name("memory", &Value::Text("1T".into())).unwrap();
    assert_eq!((limits.memory, limits.convert("memory", "G").unwrap()), (1 << 40, 1024.0));
}

#[test]
fn a_fields_parser_goes_before_its_types() {
    let mut limits = Limits::default();
    limits.set_by_name("disks", "[1k, 2 KB, 1Ki]").unwrap();
    assert_eq!(limits.disks, [1000, 2000, 1024]);
}

#[test]
fn the_callers_parser_goes_first_and_the_fields_fills_in_the_rest() {
    let mut limits = Limits::default();
    limits
        .set_by_name_with("memory", "1,5k", &Parser::new().decimal_mark(DecimalMark::Comma))
        .unwrap();
    assert_eq!(limits.memory, 1536);
    limits.set_by_name_with("memory", "1k", &DECIMAL).unwrap();
    assert_eq!(limits.memory, 1000);
}

#[test]
fn the_parser_of_an_enum_reads_its_variants_and_not_their_nested_fields() {
    #[derive(Default, Measured)]
    struct Strict {
        #[measure(unit = "B")]
        size: u64,
    }
    #[derive(Measured)]
    #[measure(parser = BINARY)]
    enum Cache {
        On {
            #[measure(unit = "KiB")]
            size: u32,
            #[measure(nested)]
            strict: Strict,
        },
    }
    let mut cache = Cache::On { size: 0, strict: Strict::default() };
    cache.set_by_name("size", "2M").unwrap();
    assert_eq!(cache.size(), Some(2 * MEBIBYTES));
    assert_eq!(cache.set_by_name("strict.size", "2M").unwrap_err().kind(), ErrorKind::Ambiguous);
}
