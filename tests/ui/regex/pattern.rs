use measure::prelude::*;

#[derive(Measured)]
struct Part {
    #[measure(pattern = "[a-z")]
    unclosed: String,
    #[measure(pattern = r"\p{Elvish}+")]
    unknown_class: String,
    #[measure(pattern = letters)]
    unquoted: String,
}

fn call(part: &mut Part) -> Result<usize, measure::Error> {
    part.set_unclosed("a".to_owned())?;
    Ok(part.unquoted().len())
}

fn main() {}
