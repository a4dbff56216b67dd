//! Keeps `docs/api.txt` in step with the code. The listing is read from rustdoc's pages, since those
//! show what a user sees, re-exports and macros' output included, and need only stable Rust.

use std::collections::BTreeSet;
use std::path::Path;
use std::{env, fs};

use crate::{PAGES, ROOT, between};

/// The text of a declaration, on one line.
fn text(html: &str) -> String {
    let html = html.replace("<div class=\"where\">", " ").replace("ⓘ", "");
    let (shown, folded) = html.split_once("<summary").unwrap_or((&html, ""));
    let html = format!("{shown}{}", folded.split_once("</summary>").map_or("", |(_, rest)| rest));
    let text: String =
        html.split('<').map(|tag| tag.split_once('>').map_or(tag, |t| t.1)).collect();
    let entities = [("&lt;", "<"), ("&gt;", ">"), ("&#39;", "'"), ("&quot;", "\""), ("&amp;", "&")];
    let text = entities.iter().fold(text, |text, (entity, c)| text.replace(entity, c));
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    shortened(text.replace("( ", "(").replace(", )", ")").trim_end_matches(','))
}

/// A declaration without what a person would skip: the exponents of an `InSi`, and uom's typenums.
fn shortened(declaration: &str) -> String {
    let mut text = declaration.to_owned();
    for number in ["", "2", "3"] {
        let names =
            ["M", "KG", "S", "A", "K", "MOL", "CD", "BIT"].map(|name| name.to_owned() + number);
        let parameters = names.clone().map(|name| format!("const {name}: i8")).join(", ");
        let all = format!("D{number}…");
        text = text.replace(&parameters, &all).replace(&names.join(", "), &all);
    }
    let Some((before, rest)) = text.split_once("Quantity<dyn Dimension<") else { return text };
    let (dimension, rest) = rest.split_once(">, dyn Units<").unwrap();
    let (float, after) = (&rest[..3], &rest[rest.find(">, f").unwrap() + ">, f64>".len()..]);
    let mut parts = Vec::new();
    for (name, value) in dimension.split(", ").filter_map(|part| part.split_once(" = ")) {
        // An exponent is its bits, from the highest, each after a comma.
        let rest = dimension.split_once(&format!("{name} = {value}")).unwrap().1;
        let bits = rest.split(", ").skip(1).map_while(|part| part.strip_prefix('B')?.get(..1));
        let sign = if value.starts_with("NInt") { "-" } else { "" };
        match (u8::from_str_radix(&bits.collect::<String>(), 2), value.strip_prefix("dyn ")) {
            (Ok(exponent), _) => parts.push(format!("{name}^{sign}{exponent}")),
            (_, Some(kind)) if kind != "Kind" => parts.push(kind.to_owned()),
            _ => {}
        }
    }
    parts.sort();
    format!("{before}uom<{}>{after}", [float.to_owned(), parts.join(" ")].join(" ").trim_end())
}

fn page(path: &str, html: &str, listing: &mut BTreeSet<String>) {
    let mut add = |line: &str| listing.insert(format!("{path}: {line}"));
    let Some(declaration) = between(html, "item-decl\"><code>", "</code></pre>").next() else {
        return;
    };
    let declaration = text(declaration);
    let is_trait = declaration.contains("pub trait ");
    add(declaration.split_once(" {").filter(|_| is_trait).map_or(&declaration, |(head, _)| head));
    if declaration.starts_with("pub type") {
        return;
    }
    // What follows these is the standard library's, or is listed on another page.
    let ends = ["id=\"blanket-implementations\"", "id=\"implementors\""];
    let html = ends.iter().fold(html, |html, end| html.split(end).next().unwrap());
    let (html, automatic) =
        html.split_once("id=\"synthetic-implementations\"").unwrap_or((html, ""));
    let impls = ["id=\"trait-implementations\"", "id=\"foreign-impls\""];
    let (own, impls) = impls.iter().find_map(|start| html.split_once(start)).unwrap_or((html, ""));
    let items = between(own, "<h4 class=\"code-header\">", "</h4>").map(text);
    let headers = |html| between(html, "<h3 class=\"code-header\">", "</h3>").map(text);
    let threads =
        headers(automatic).filter(|line| line.contains("Send for") || line.contains("Sync for"));
    for line in items.chain(headers(own).filter(|_| !is_trait)).chain(headers(impls)).chain(threads)
    {
        add(&line);
    }
}

fn module(path: &str, folder: &Path, listing: &mut BTreeSet<String>) {
    for file in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = file.file_stem().unwrap().to_str().unwrap();
        match name.split_once('.') {
            _ if file.is_dir() => module(&format!("{path}{name}::"), &file, listing),
            Some((_, item)) => {
                page(&format!("{path}{item}"), &fs::read_to_string(&file).unwrap(), listing)
            }
            None if name == "index" => {
                let html = fs::read_to_string(&file).unwrap();
                let uses = between(&html, "<code>pub use ", "</code>").map(text);
                listing.extend(uses.map(|used| format!("{path}*: pub use {used}")));
            }
            None => {}
        }
    }
}

#[test]
#[ignore = "builds the docs; CI runs it"]
fn the_listing_of_the_public_api_is_that_of_the_code() {
    let manifest = include_str!("../../Cargo.toml");
    let features = between(manifest, "[features]\n", "\n\n").flat_map(str::lines);
    let mut listing: BTreeSet<_> =
        features.map(|line| format!("feature {}", line.split(' ').next().unwrap())).collect();
    module("", &PAGES, &mut listing);

    let path = format!("{ROOT}/docs/api.txt");
    if env::var_os("UPDATE_DOCS").is_some() {
        fs::write(&path, listing.iter().flat_map(|line| [line, "\n"]).collect::<String>()).unwrap();
    }
    let listed: BTreeSet<_> = fs::read_to_string(path).unwrap().lines().map(String::from).collect();
    let gone: Vec<_> = listed.difference(&listing).collect();
    let new: Vec<_> = listing.difference(&listed).collect();
    assert!(
        gone.is_empty() && new.is_empty(),
        "gone, which may break users: {gone:#?}\nnew: {new:#?}\nUPDATE_DOCS=1 accepts the change"
    );
}
