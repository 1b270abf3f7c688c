use super::Measure::*;
use super::*;

fn assert_reads(measure: Measure, expected: f64, spellings: &[&str]) {
    for text in spellings {
        let value = parse(text, measure, None).unwrap_or_else(|why| panic!("{text}: {why:?}"));
        assert!((value - expected).abs() <= 1e-6 * expected.abs(), "{text} read as {value}, not {expected}");
    }
}

#[test]
fn numbers_are_read_as_people_type_them() {
    assert_reads(Ratio, 1.5, &["1.5", "1,5", "１．５", "１。５", " +1.50 ", "15e-1", "1,50", "150%"]);
    assert_reads(Ratio, -0.125, &["-0,125", "−.125", "ー０．１２５", "－ 0.125"]);
    assert_reads(Ratio, 1234.5, &["1,234.5", "1.234,5", "1 234,5", "1\u{202f}234.5", "1.2345×10³"]);
    assert_reads(Ratio, 1_234_567.0, &["1,234,567", "1.234.567", "1 234 567"]);
    assert_reads(Ratio, 2e-9, &["2E-9", "2×10⁻⁹", "2 x 10^-9", "2*10-9", "２ｅー９"]);
    assert_reads(Ratio, 100.0, &["10²", "10^2", "100."]);
}

#[test]
fn units_are_read_in_any_spelling() {
    assert_reads(Pressure, 12.5, &["12.5kPa", "12.5 KPA", "12.5 kN/㎡", "12.5 kN / m ^ 2", "12.5 kN m-2", "12.5 ㎪"]);
    assert_reads(Pressure, 12.5, &["１２．５ ｋＮ/ｍ２", "0.0125 mpa", "0.0125 N/mm²", "12.5 kN·m⁻²", "12.5 (kPa)"]);
    assert_reads(Pressure, 98.0665, &["1 kgf/cm²", "1 kg/cm2", "10 tf/m2", "10 t/m²", "10 ton/m2", "1 kgf/㎠"]);
    assert_reads(Pressure, 47.880_26, &["1000 psf", "1 ksf", "0.5 tsf", "1000 lb/ft2", "1000 lb per sq ft"]);
    assert_reads(UnitWeight, 9.806_65, &["1 tf/m3", "1 gf/cm³", "1 t/㎥", "1000 kg/m3"]);
    assert_reads(Density, 1.6, &["1.6 Mg/m3", "1600 kg/m³", "1.6 g/cc", "99.88474 pcf"]);
    assert_reads(Length, 6.096, &["20 ft", "20'", "240 in.", "6096mm", "6.096 メートル", "6.096M"]);
    assert_reads(Length, 1.6764, &["5'6\"", "5'-6\"", "5 ft 6 in", "5'6"]);
    assert_reads(Length, 1.5494, &["5'1"]);
    assert_reads(Angle, 30.0, &["30°", "30 deg", "３０度", "0.5235988 rad"]);
    assert_reads(Days, 182.625, &["6 months", "6ヶ月", "0.5 yr", "4383 h"]);
    assert_reads(Diffusivity, 0.004_32, &["0.03 cm2/min", "43.2 cm²/日", "1.57788 m2/year", "5e-8 m²/s"]);
    assert_reads(Compressibility, 0.003, &["0.003 1/kPa", "0.003/kPa", "3 m²/MN", "0.003 kPa⁻¹", "3 MPa-1"]);
    assert_reads(FabricStiffness, 19.6133, &["1 kgf/5cm/%", "1 kgf / 5 cm / %"]);
}

#[test]
fn what_is_ambiguous_or_wrong_is_refused_with_the_reason() {
    let comma = Unreadable::AmbiguousComma { decimal: "1.234".into(), thousands: "1234".into() };
    assert_eq!(parse("1,234", Length, None), Err(comma));
    assert_eq!(parse("2 ton/ft2", Pressure, None), Err(Unreadable::AmbiguousTon));
    assert_eq!(parse("1.35 ton/yard3", Density, None), Err(Unreadable::AmbiguousTon));
    for (text, measure) in [("3 m", Pressure), ("30%", Angle), ("18 kN/m3", Density), ("5 m", Days), ("2°", Ratio)] {
        assert!(matches!(parse(text, measure, None), Err(Unreadable::WrongDimension(_))), "{text}");
    }
    for text in ["3 furlongs", "1 2", "1/2", "2x103", "3-4", "3 m/", "1e", "2 m/5", "3 -"] {
        assert!(matches!(parse(text, Length, None), Err(Unreadable::UnknownUnit(_))), "{text}");
    }
    for text in ["", "-", ".", "NaN", "inf", "1e999", "1.2.3", "1,23,4", "12,34.5", "m", "--1"] {
        assert_eq!(parse(text, Length, None), Err(Unreadable::NotANumber), "{text}");
    }
}

#[test]
fn a_typed_unit_wins_over_the_implied_one() {
    assert_eq!(parse("10", Length, Some("ft")), Ok(3.048));
    assert_eq!(parse("10 m", Length, Some("ft")), Ok(10.0));
}

#[test]
fn numbers_are_shown_to_their_significant_digits() {
    let shown = [0.0, -0.0, 420.345, 9.99996, 38531.2, -0.012_345_6, 2e-9, 1.5e8].map(|value| significant(value, 4));
    assert_eq!(shown, ["0", "0", "420.3", "10", "38530", "−0.01235", "2×10⁻⁹", "1.5×10⁸"]);
    assert_eq!([plain(-2e-9, 6), plain(0.1 + 0.2, 12)], ["-2e-9", "0.3"]);
}

#[test]
fn a_short_year_is_of_the_same_century_in_any_order() {
    let expected = date::parse("1998-04-13", None);
    assert_eq!(date::parse("98/4/13", Some(date::Order::YearFirst)), expected);
    assert_eq!(date::parse("13/4/98", Some(date::Order::DayFirst)), expected);
}

#[test]
fn a_half_goes_up_in_the_working_as_in_a_result() {
    assert_eq!([196.35, 445.25, -0.100_15].map(|value| significant(value, 4)), ["196.4", "445.3", "−0.1002"]);
}
