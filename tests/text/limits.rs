//! The limits on the size of the input, and robustness against random text.

use measure::{ErrorKind::TooLarge, convert, prelude::*};

use crate::expect::refused;

#[test]
fn text_is_read_up_to_each_limit_and_too_large_past_it() {
    let padded = |len: usize| format!("{:>len$}", "1 m");
    let nested = |depth| format!("1 {}m{}", "(".repeat(depth), ")".repeat(depth));
    let factors = |count| format!("1{}", " s".repeat(count));
    for (within, past) in [
        (padded(1024), padded(1025)),
        (nested(8), nested(9)),
        (factors(8), factors(9)),
        ("1 m^12".into(), "1 m^13|1 (m^4)^4|1 m^99999999999".into()),
        ("1 m⁻¹²".into(), "1 m⁻¹³".into()),
    ] {
        AnyQuantity::parse(&within).unwrap();
        refused::<AnyQuantity>(TooLarge, &past);
    }
    refused::<AnyUnit>(TooLarge, &"m".repeat(1025));
}

#[test]
fn random_and_mangled_text_never_panics() {
    let pieces: Vec<_> =
        "0|1|2|12|100|999|1e308|e|.|,|'|\"|-|−|+|/|*|·|^|(|)|:| | | |_|½|²|⁻|×10|°|µ|Ω|\
        \u{212a}|é|\0|😀|m|M|k|s|h|ft|in|lb|K|C|%|per|sq|cubed|US|gal|H2O|mpg|and|ton|Nm"
            .split('|')
            .collect();
    let seeds = ["5' 3 1/2\"", "1:30:00", "1,234.5×10⁻³ W/(m²·K)", "6 L/100 km", "2 imp. fl. oz."];
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..2000 {
        let mut text = String::from(if random.bool() { seeds[random.usize(..5)] } else { "1" });
        for _ in 0..random.usize(1..7) {
            let at = random.usize(..text.len() + 4).min(text.len());
            let at = (0..=at).rfind(|&at| text.is_char_boundary(at)).unwrap();
            if at < text.len() && random.u8(..4) == 0 {
                text.remove(at);
            } else {
                text.insert_str(at, pieces[random.usize(..pieces.len())]);
            }
        }
        if let Ok(read) = AnyQuantity::parse(&text) {
            assert!(read.number().is_finite(), "{text}");
        }
        let _ = (Length::parse(&text), Time::parse(&text), AnyUnit::parse(&text));
        let _ = convert(&text, pieces[random.usize(..pieces.len())]);
    }
}
