//! One table, saved in each encoding.

use std::io::{self, Read};

use encoding_rs::{GBK, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};
use measure::table::{Encoding, Reader};
use measure::{ErrorKind, Measured};

use crate::fixtures::*;

const TABLE: &str = "site;Température (°F);wind (km/h)\r\nÅlesund;68;18\r\n“Sète”;;1,8\r\n";

fn table_in_each_encoding() -> [Vec<u8>; 7] {
    let with_bom = format!("\u{feff}{TABLE}");
    let utf16 =
        |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    [
        TABLE.into(),
        with_bom.clone().into(),
        utf16(&with_bom, u16::to_le_bytes),
        utf16(&with_bom, u16::to_be_bytes),
        utf16(TABLE, u16::to_le_bytes),
        utf16(TABLE, u16::to_be_bytes),
        WINDOWS_1252.encode(TABLE).0.into(),
    ]
}

#[test]
fn each_encoding_gives_the_same_rows_however_its_bytes_arrive() {
    struct Trickle<'a>(&'a [u8]);
    impl Read for Trickle<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0.read(&mut buffer[..1])
        }
    }
    for bytes in table_in_each_encoding() {
        assert_eq!(air_and_wind(&bytes), TWO_READINGS);
        let rows = Reader::new().read::<Reading>(Trickle(&bytes)).unwrap();
        let sites: Vec<_> = rows.map(|row| row.unwrap().site.unwrap()).collect();
        assert_eq!(sites, ["Ålesund", "“Sète”"]);
    }
}

#[test]
fn windows_1252_is_found_however_late_it_shows() {
    let table = [b"site,wind (m/s)\n", &b"a,1\n".repeat(40_000)[..], b"S\xe8te,2\n"].concat();
    let rows: Vec<Reading> = all(Reader::new(), table).unwrap();
    assert_eq!(rows[40_000].site.as_deref(), Some("Sète"));
}

#[test]
fn a_named_encoding_beats_the_guess() {
    let rows: Vec<Reading> =
        all(Reader::new().encoding(Encoding::Windows1252), "site,wind (m/s)\né,1\n").unwrap();
    assert_eq!(rows[0].site.as_deref(), Some("Ã©"));
}

#[test]
fn a_cell_in_another_encoding_is_refused() {
    let table = [TABLE.as_bytes(), b"S\xe8te;1;1\n"].concat();
    assert_table_refused(table, ErrorKind::Syntax, "line 4, column 1");
}

#[test]
fn a_file_that_is_not_text_is_named_for_what_it_is() {
    assert_table_refused(b"PK\x03\x04rest", ErrorKind::Unsupported, "workbook");
    assert_table_refused(b"\x1f\x8b\x08rest", ErrorKind::Unsupported, "compressed");
    assert_table_refused(b"\xff\xfe\0\0w\0\0\0", ErrorKind::Unsupported, "UTF-32");
}

/// Saves the space-separated `sites` as a table in `encoding`, and reads them back with `reader`.
fn sites(reader: Reader, encoding: &'static encoding_rs::Encoding, sites: &str) -> String {
    let rows: String = sites.split(' ').map(|site| format!("{site}|1\r\n")).collect();
    let table = format!("site|wind (m/s)\r\n{rows}");
    let (bytes, _, is_lossy) = encoding.encode(&table);
    assert!(!is_lossy, "{table}");
    let rows = all::<Reading>(reader, bytes).unwrap();
    rows.into_iter().map(|row| row.site.unwrap()).collect::<Vec<_>>().join(" ")
}

#[test]
fn central_european_cyrillic_japanese_and_chinese_code_pages_are_found() {
    for (encoding, text) in [
        (WINDOWS_1250, "Łódź Gdańsk Częstochowa Białystok Świnoujście Rzeszów"),
        (WINDOWS_1250, "Plzeň Třebíč Děčín Přerov Havlíčkův Kroměříž Břeclav"),
        (WINDOWS_1250, "Čakovec Križevci Poreč Đakovo Lučko Metković"),
        (WINDOWS_1251, "Мурманск Ярославль Хабаровск Воронеж"),
        (SHIFT_JIS, "さいたま ポートアイランド 横浜 つくば"),
        (GBK, "北京气象站 上海观测点 广州 重庆水库 东北"),
    ] {
        assert_eq!(sites(Reader::new(), encoding, text), text);
    }
}

#[test]
fn a_few_western_letters_stay_windows_1252_however_often_they_come() {
    for text in [
        "Nîmes Genève Orléans Bègles",
        "Tromsø Bodø Værøy",
        "Cañón Cádiz",
        "½ ¾ ±2 m³ £5",
        "Forlì Cantù Città",
    ] {
        let text = [text; 20].join(" ");
        assert_eq!(sites(Reader::new(), WINDOWS_1252, &text), text);
    }
}

#[test]
fn a_fields_name_settles_the_code_page_of_a_short_table() {
    #[derive(Measured)]
    #[measure(from_pairs)]
    struct Depth {
        #[measure(unit = "m", alias = "głębia", alias = "深さ")]
        depth: Option<f64>,
    }
    for (encoding, table) in
        [(WINDOWS_1250, "Głębia (cm)\n50\n"), (SHIFT_JIS, "深さ（ｃｍ）\n５０\n")]
    {
        assert_eq!(
            all::<Depth>(Reader::new(), encoding.encode(table).0).unwrap()[0].depth,
            Some(0.5)
        );
    }
}

#[test]
fn a_label_names_any_encoding() {
    for (label, text) in
        [("koi8-u", "Київ"), ("Big5", "台北"), ("iso-2022-jp", "がっこう"), ("latin2", "Győr")]
    {
        let encoding = encoding_rs::Encoding::for_label(label.as_bytes()).unwrap();
        assert_eq!(sites(Reader::new().encoding_label(label), encoding, text), text);
    }
    let unknown = all::<Reading>(Reader::new().encoding_label("ansi"), "wind (m/s)\n1\n");
    assert_refused(unknown, ErrorKind::Unsupported, "`ansi`");
}
