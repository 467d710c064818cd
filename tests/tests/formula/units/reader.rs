//! What the text of a unit means.

use model_float::__private::read_unit;

fn are_one(a: &'static str, b: &'static str) -> bool {
    read_unit(a).unwrap().is(&read_unit(b).unwrap())
}

#[test]
fn spellings_of_one_unit_agree_and_others_differ() {
    let groups: &[&[&str]] = &[
        &["m/s/s", "m / s²", "m·s^-2", "m/(s*s)", "(s^2/m)^-1", "N/kg", " m * s ^ -2 "],
        &["m", "m³/m^2", "m/(s/s)", "m*s^0", "m^99/m^98", "((((((((m))))))))"],
        &["\u{b5}s", "\u{3bc}s", "us"],
        &["\u{3a9}", "\u{2126}", "ohm"],
        &["k\u{3a9}", "kohm"],
        &["°C", "degC"],
        &["°", "deg"],
        &["1", "rad", "m/m", "1/1"],
        &["J/(kg*K)", "J/kg/K"],
        &["m*s", "s*m"],
        &["ms"],
        &["mS"],
        &["K"],
        &["%"],
        &["Å"],
        &["sixteen_letters_"],
        &["sixteen_lettersX"],
        &["a*b*c*d*e*f*g*h", "h*g*f*e*d*c*b*a"],
    ];
    let all = || groups.iter().zip(0..).flat_map(|(texts, id)| texts.iter().map(move |t| (*t, id)));
    for ((a, first), (b, second)) in all().flat_map(|a| all().map(move |b| (a, b))) {
        assert_eq!(are_one(a, b), first == second, "{a} and {b}");
    }
}

/// The product has the SI Brochure's column of base units. This is its column of other SI units.
#[test]
fn the_named_units_meet_their_definitions() {
    #[rustfmt::skip]
    let definitions = [
        ("rad", "m/m"), ("sr", "m²/m²"), ("Hz", "1/s"), ("N", "kg*m/s²"), ("Pa", "N/m²"),
        ("J", "N*m"), ("W", "J/s"), ("C", "A*s"), ("V", "W/A"), ("F", "C/V"), ("Ω", "V/A"),
        ("S", "A/V"), ("Wb", "V*s"), ("T", "Wb/m²"), ("H", "Wb/A"), ("lm", "cd*sr"),
        ("lx", "lm/m²"), ("Bq", "1/s"), ("Gy", "J/kg"), ("Sv", "J/kg"), ("kat", "mol/s"),
    ];
    for (name, definition) in definitions {
        assert!(are_one(name, definition), "{name}");
    }
}

#[test]
fn a_doubtful_text_is_refused_with_its_cause() {
    let causes: &[(&str, &[&str])] = &[
        ("is empty", &["", "  "]),
        ("no exponent", &["m/s2", "s-1", "10*m", "2", "m^1/2"]),
        ("`*` after a `/`", &["J/kg*K", "J/kg·K"]),
        ("nothing between", &["m s", "m(s)", "m²s", "1m"]),
        ("lacks a symbol", &["m/", "/s", "m**2", "()", "²"]),
        ("not one integer", &["m^", "m^0.5", "m^(2)", "m^2^3", "m²³", "m^-"]),
        ("partner", &["(m", "m)"]),
        ("no letter", &["s⁻¹", "m⁴", "N×m", "N⋅m", "N.m", "N-m", "m\u{a0}s", "m+s"]),
        ("16 bytes", &["seventeen_letters"]),
        ("8 deep", &["(((((((((m)))))))))"]),
        ("beyond 99", &["m^100", "m^-99/m", "m^99999999999", "a*b*c*d*e*f*g*h*i"]),
    ];
    for (cause, texts) in causes {
        for text in *texts {
            let reason = read_unit(text).expect_err(text);
            assert!(reason.contains(cause), "{text}: {reason}");
        }
    }
}
