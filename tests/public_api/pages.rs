//! The pages have their examples, and their links lead somewhere.

use std::fs;
use std::path::{Path, PathBuf};

use crate::{PAGES, between};

#[allow(dead_code, reason = "only the lists of options are needed")]
#[path = "../../measure-derive/src/attr/names.rs"]
mod option_names;

/// Each page under `folder`, with the HTML of the docs at its top. Redirects have none.
fn pages(folder: &Path) -> Vec<(PathBuf, String)> {
    let files = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let pages_of = |file: PathBuf| {
        if file.is_dir() {
            return pages(&file);
        }
        let html = fs::read_to_string(&file).unwrap();
        let docs = between(&html, "class=\"toggle top-doc\"", "</details>").next();
        docs.map(|docs| (file, docs.to_owned())).into_iter().collect()
    };
    files.flat_map(pages_of).collect()
}

#[test]
fn the_derive_s_page_has_a_row_for_every_option() {
    let page = include_str!("../../src/derive.md");
    let (of_fields, of_types) = page.split_once("# Options on the type").unwrap();
    for (part, options) in
        [(of_fields, option_names::FIELD_OPTIONS), (of_types, option_names::TYPE_OPTIONS)]
    {
        let first_cells = between(part, "\n| ", " |");
        let code = first_cells.flat_map(|cell| cell.split('`').skip(1).step_by(2));
        let shown: Vec<_> = code.filter_map(|code| code.split([' ', '(']).next()).collect();
        let missing: Vec<_> = options.iter().filter(|option| !shown.contains(option)).collect();
        assert!(missing.is_empty(), "{missing:?}");
    }
}

#[test]
#[ignore = "builds the docs; CI runs it"]
fn every_type_trait_and_macro_has_an_example() {
    let needs_example = |file: &Path| {
        let sort = file.file_name().unwrap().to_str().unwrap().split('.').next().unwrap();
        // A marker type is never named alone, and links to its quantity type.
        let is_marker = file.parent().unwrap().ends_with("kind");
        ["struct", "enum", "type", "trait", "macro", "derive"].contains(&sort) && !is_marker
    };
    let mut pages = pages(&PAGES);
    pages.retain(|(file, _)| needs_example(file));
    assert!(pages.len() > 150, "only {} pages", pages.len());
    pages.retain(|(_, docs)| !docs.contains("rust-example-rendered"));
    let files: Vec<_> = pages.iter().map(|(file, _)| file).collect();
    assert!(files.is_empty(), "no example: {files:#?}");
}

#[test]
#[ignore = "builds the docs; CI runs it"]
fn no_link_or_picture_is_broken() {
    let mut broken = Vec::new();
    for (file, docs) in pages(&PAGES) {
        let links = between(&docs, " href=\"", "\"").chain(between(&docs, " src=\"", "\""));
        for link in links.filter(|link| !link.starts_with("https://") && *link != "#") {
            let (path, anchor) = link.split_once('#').unwrap_or((link, "main-content"));
            let target = if path.is_empty() { file.clone() } else { file.with_file_name(path) };
            let id = format!("id=\"{anchor}\"");
            if !fs::read_to_string(target).is_ok_and(|html| html.contains(&id)) {
                broken.push(format!("{}: {link}", file.display()));
            }
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
#[ignore = "builds the docs; CI runs it"]
fn the_quantity_types_are_listed_in_their_module_and_still_exist_at_the_root() {
    let aliases = |index: &str| {
        fs::read_to_string(PAGES.join(index))
            .unwrap()
            .matches("<a class=\"type\" href=\"type.")
            .count()
    };
    assert!(aliases("index.html") < 5 && aliases("quantities/index.html") > 100);

    let at_the_root: measure::Gain = "3 dB".parse().unwrap();
    assert_eq!(at_the_root, measure::quantities::Gain::parse("3 dB").unwrap());
}
