//! The drain layout: fields, checks and working that every calculator with drains shares.

use super::soft_ground::references::{BARRON_1948, HANSBO_1979, HANSBO_1981, Method};
use crate::framework::prelude::*;
use crate::mechanics::drain::{Pattern, UnitCell, band_diameter, is_band_sized};

pub const TITLE: Text = t!("Drains", "ドレーン");
pub const IMPERFECTIONS: Text = t!("Smear and well resistance", "スミアとウェルレジスタンス");
const HANSBO: Method = Method(IMPERFECTIONS, &HANSBO_1981);
pub const BARRON: Method = Method(t!("Radial consolidation", "放射状圧密"), &BARRON_1948);
pub const SECONDS_PER_DAY: f64 = 86_400.0;

pub static SPACING: Field<Optional> = Field::number("spacing", "d", Length, t!("Drain spacing", "打設間隔"))
    .instead_of(&["influenceDiameter"])
    .within(0.001, 100.0)
    .usual(0.6, 5.0)
    .help(t!(
        "The centre-to-centre spacing is typically 1.5 to 3.5 m for sand drains and 0.8 to 2 m for band \
         drains.",
        "ドレーンの中心間隔です。サンドドレーンで 1.5〜3.5 m、帯状ドレーンで 0.8〜2 m 程度です。"
    ));

choices! {
    pub enum Layout {
        Square("square", t!("Square", "正方形")),
        Triangle("triangle", t!("Triangular", "正三角形")),
    }
}

pub static PATTERN: Field<Layout> = Field::choice("pattern", t!("Pattern", "配置"))
    .help(t!(
        "At one spacing, a triangular grid has 15% more drains than a square one.",
        "同じ間隔なら、正三角形配置の本数は正方形配置より 15% 多くなります。",
    ))
    .belongs_to(&["spacing"]);

pub static INFLUENCE_DIAMETER: Field<Optional> =
    Field::number("influenceDiameter", "d_e", Length, t!("Influence diameter", "等価有効円の直径"))
        .instead_of(&["spacing"])
        .within(0.001, 120.0)
        .help(t!(
            "The diameter of the circle with the area that one drain serves. Enter it in place of the spacing, as \
             for a laboratory cell.",
            "ドレーン1本の受け持ち面積と等しい円の直径です。模型実験などで打設間隔の代わりに入力します。"
        ));

pub static DRAIN_DIAMETER: Field<Optional> =
    Field::number("drainDiameter", "d_w", Length, t!("Drain diameter", "ドレーンの直径"))
        .instead_of(&["bandWidth"])
        .within(1e-4, 20.0)
        .help(t!(
            "Sand drains are typically 0.4 to 0.5 m in diameter. For a band drain, enter its width and thickness \
             instead.",
            "サンドドレーンで 0.4〜0.5 m です。帯状ドレーンではこの欄を空にし、幅と厚さを入力します。"
        ));

pub static BAND_WIDTH: Field<Optional> =
    Field::number("bandWidth", "a", SmallLength, t!("Band drain width", "帯状ドレーンの幅"))
        .instead_of(&["drainDiameter"])
        .needed_with(&["bandThickness"])
        .within(1e-4, 2.0)
        .usual(0.05, 0.3)
        .help(t!(
            "Take the value from the manufacturer's data. It is usually about 100 mm.",
            "製品仕様の値です。通常は 100 mm 程度です。"
        ));

pub static BAND_THICKNESS: Field<Optional> =
    Field::number("bandThickness", "b", SmallLength, t!("Band drain thickness", "帯状ドレーンの厚さ"))
        .needed_with(&["bandWidth"])
        .belongs_to(&["bandWidth"])
        .within(1e-5, 0.5)
        .usual(0.002, 0.015)
        .help(t!(
            "Take the value from the manufacturer's data. It is usually 3 to 6 mm.",
            "製品仕様の値です。通常は 3〜6 mm です。"
        ));

pub static SMEAR_RATIO: Field<Defaulted> =
    Field::number("smearRatio", "s", Ratio, t!("Smear zone ratio", "スミア域の径比"))
        .default(1.0)
        .within(1.0, 100.0)
        .usual(1.0, 6.0)
        .help(t!(
            "The ratio of the smear zone's diameter to the drain's is often 2 to 3. A ratio of 1 means no smear.",
            "打設で乱された範囲の直径とドレーン径の比です。2〜3 程度で、1 は乱れなしです。"
        ));

pub static PERMEABILITY_RATIO: Field<Defaulted> =
    Field::number("permeabilityRatio", "κ", Ratio, t!("Smear permeability ratio", "スミア域の透水係数比"))
        .default(1.0)
        .within(0.1, 1000.0)
        .usual(1.0, 10.0)
        .help(t!(
            "The ratio of the undisturbed clay's permeability to the smear zone's is often 2 to 3.",
            "乱れていない粘土とスミア域の透水係数の比です。2〜3 程度です。"
        ));

pub static DISCHARGE_CAPACITY: Field<Optional> =
    Field::number("dischargeCapacity", "q_w", Discharge, t!("Discharge capacity", "ドレーンの通水能力"))
        .blank_means(t!("unlimited", "無限大"))
        .needed_with(&["permeability"])
        .within(1e-9, 1e6)
        .help(t!(
            "The flow along the drain at unit hydraulic gradient. Use the manufacturer's value, reduced for \
             kinking. It matters for long, thin drains.",
            "動水勾配 1 での通水量で、製品仕様の値を屈曲分だけ低減します。長く細いドレーンで影響します。"
        ));

pub static PERMEABILITY: Field<Optional> =
    Field::number("permeability", "k_h", Permeability, t!("Horizontal permeability of the clay", "粘土の水平透水係数"))
        .needed_with(&["dischargeCapacity"])
        .within(1e-15, 1.0)
        .usual(1e-11, 1e-6)
        .help(t!(
            "This value is used only with the discharge capacity. It is about 1e-9 m/s for soft clay.",
            "通水能力と組み合わせてのみ使います。軟弱粘土で 1e-9 m/s 程度です。"
        ));

choices! {
    pub enum Outlets {
        OneWay("one-way", t!("One-way (top)", "片面排水")),
        TwoWay("two-way", t!("Two-way", "両面排水")),
        RadialOnly("radial-only", t!("Radial only (impermeable crust)", "ドレーンのみ（固化盤）")),
    }
}

pub static DRAINAGE: Field<Outlets> = Field::choice("drainage", t!("Drainage", "排水条件")).help(t!(
    "Choose which boundaries of the clay are drained. Under a cement-treated crust, as at Haneda, water \
     leaves only through the drains.",
    "粘土層のどの面が排水層に接するかを選びます。\
     羽田のように固化盤で覆われる場合はドレーンからのみ排水されます。"
));

pub static STRESS_RATIO: Field<Optional> =
    Field::number("stressRatio", "m", Ratio, t!("Measured stress concentration ratio", "応力分担比（実測値）"))
        .optional()
        .within(0.1, 100.0)
        .usual(1.0, 6.0)
        .help(t!(
            "The ratio of the vertical stress in the sand drain to that in the clay. The centrifuge tests gave \
             1.4 to about 2.5.",
            "砂杭と粘土の鉛直応力の比です。遠心模型実験では 1.4〜2.5 程度でした。"
        ));

pub static CELL_DIAMETER: Output = Output::new("influenceDiameter", "d_e", Length, INFLUENCE_DIAMETER.label);
pub static SPACING_RATIO: Output = Output::new("spacingRatio", "n", Ratio, t!("Spacing ratio", "間隔比"));
pub static DRAIN_FACTOR: Output = Output::new("drainFactor", "μ", Ratio, t!("Drain factor", "ドレーン係数"));

pub fn pattern(inputs: &Inputs) -> Pattern {
    if inputs.is(&PATTERN, Layout::Triangle) { Pattern::Triangle } else { Pattern::Square }
}

/// From one drain to the next.
pub fn pitch(inputs: &Inputs, cell: &UnitCell) -> f64 {
    cell.influence_diameter / pattern(inputs).diameter_per_spacing()
}

/// l: the longest way that water travels to a face of clay that is `thickness` deep, and its formula.
pub fn drainage_path(inputs: &Inputs, thickness: f64) -> (f64, &'static str) {
    if inputs.is(&DRAINAGE, Outlets::TwoWay) { (thickness / 2.0, "l = H/2") } else { (thickness, "l = H") }
}

pub const DRAINAGE_PATH: Text = t!("Drainage path length", "排水距離");

/// The cell, if the inputs describe one. A blank smear ratio is 1 here; `smear` has the rule for a design.
pub fn cell(inputs: &Inputs) -> Option<UnitCell> {
    let by_spacing = inputs.optional(&SPACING).map(|spacing| spacing * pattern(inputs).diameter_per_spacing());
    let band = inputs.optional(&BAND_WIDTH).zip(inputs.optional(&BAND_THICKNESS));
    let flows = inputs.optional(&PERMEABILITY).zip(inputs.optional(&DISCHARGE_CAPACITY));
    Some(UnitCell {
        influence_diameter: inputs.optional(&INFLUENCE_DIAMETER).or(by_spacing)?,
        drain_diameter: inputs
            .optional(&DRAIN_DIAMETER)
            .or(band.map(|(width, thickness)| band_diameter(width, thickness)))?,
        smear_ratio: inputs.optional(&SMEAR_RATIO)?,
        permeability_ratio: inputs.optional(&PERMEABILITY_RATIO)?,
        well_ratio: flows.map_or(0.0, |(clay, drain)| clay * SECONDS_PER_DAY / drain),
    })
}

pub fn rules(inputs: &Inputs, problems: &mut Problems) {
    let Some(cell) = cell(inputs) else { return };
    // So close to one, the drain factor is lost in rounding.
    if cell.spacing_ratio() < 1.0001 {
        let message = t!(
            "The drain is as wide as its unit cell, {cell}. Use a thinner drain or a wider spacing.",
            "ドレーンの直径が等価有効円の直径 {cell} 以上です。ドレーンを細くするか、打設間隔を広げてください。"
        );
        let field = if inputs.has(&BAND_WIDTH) { &BAND_WIDTH } else { &DRAIN_DIAMETER };
        problems.push(Problem::at(field, "drain-fills-cell", message.with("cell", Length.of(cell.influence_diameter))));
    } else if cell.smear_ratio >= cell.spacing_ratio() {
        let message = t!(
            "The smear zone would be wider than the unit cell. Enter less than the spacing ratio, {n}.",
            "スミア域が等価有効円より大きくなります。間隔比 {n} 未満の値を入力してください。"
        );
        problems.push(Problem::at(&SMEAR_RATIO, "smear-fills-cell", message.with("n", Ratio.of(cell.spacing_ratio()))));
    }
}

/// What the drains are called, from their `diameter` at full size.
pub fn kind(inputs: &Inputs, diameter: f64) -> Text {
    if inputs.has(&BAND_WIDTH) || is_band_sized(diameter) {
        t!("prefabricated vertical drains", "プレファブリケイティッドバーチカルドレーン")
    } else {
        t!("sand drains", "サンドドレーン")
    }
}

/// States the treatment for the report's summary.
pub fn describe(page: &mut Explanation, inputs: &Inputs, kind: Text, cell: &UnitCell, depth: f64) {
    let size = match inputs.optional(&BAND_WIDTH).zip(inputs.optional(&BAND_THICKNESS)) {
        Some((width, thickness)) => {
            Text::neutral("{a} × {b}").with("a", SmallLength.of(width)).with("b", SmallLength.of(thickness))
        }
        None => t!("diameter {d}", "直径 {d}").with("d", Length.of(cell.drain_diameter)),
    };
    let layout = match (inputs.optional(&SPACING).map(|spacing| Length.of(spacing)), pattern(inputs)) {
        (Some(d), Pattern::Square) => t!("on a {d} square grid", "間隔 {d} の正方形配置").with("d", d),
        (Some(d), Pattern::Triangle) => t!("on a {d} triangular grid", "間隔 {d} の正三角形配置").with("d", d),
        (None, _) => t!("with an influence diameter of {d}", "等価有効円の直径が {d} となる配置")
            .with("d", Length.of(cell.influence_diameter)),
    };
    let sentence = t!(
        "The ground is treated with {kind} ({size}) {layout}, to a depth of {depth}.",
        "{kind}（{size}）を、{layout}で深さ {depth} まで打設します。",
    );
    page.describe(
        sentence.with("kind", kind).with("size", size).with("layout", layout).with("depth", Length.of(depth)),
    );
}

/// From the layout to μ. `flow_length` is l, the longest way that water travels in the drain.
pub fn working(page: &mut Explanation, inputs: &Inputs, cell: &UnitCell, flow_length: f64) {
    layout_working(page, inputs, cell);
    factor_working(page, cell, flow_length);
}

/// From the layout to n.
pub fn layout_working(page: &mut Explanation, inputs: &Inputs, cell: &UnitCell) {
    if inputs.has(&SPACING) {
        let formula =
            if pattern(inputs) == Pattern::Square { "d_e = 2 d/sqrt(π)" } else { "d_e = d sqrt(2 sqrt(3)/π)" };
        page.step(CELL_DIAMETER.label, formula, Length.of(cell.influence_diameter)).note(t!(
            "The circle has the area of the grid cell, without the usual rounding to 1.13 d or 1.05 d.",
            "受け持ち面積と等しい円です。1.13 d や 1.05 d には丸めていません。"
        ));
    }
    if inputs.has(&BAND_WIDTH) {
        page.step(
            t!("Equivalent drain diameter", "ドレーンの換算直径"),
            "d_w = 2 (a + b)/π",
            Length.of(cell.drain_diameter),
        )
        .source(&HANSBO_1979);
    }
    page.step(SPACING_RATIO.label, "n = d_e/d_w", Ratio.of(cell.spacing_ratio())).source(&BARRON_1948);
}

/// From n, s and κ to μ.
pub fn factor_working(page: &mut Explanation, cell: &UnitCell, flow_length: f64) {
    let (title, geometry) = (t!("Drain spacing factor", "形状による係数"), Ratio.of(cell.geometry_factor()));
    if cell.has_smear() {
        let formula = "F = n²/(n² - 1) (ln(n/s) + κ ln(s) - 0.75) + s²/(n² - 1) (1 - s²/(4 n²)) + κ/(n² - 1) ((s^4 - \
                       1)/(4 n²) - s² + 1)";
        page.step(title, formula, geometry).source(HANSBO);
    } else {
        page.step(title, "F = n²/(n² - 1) ln(n) - (3 n² - 1)/(4 n²)", geometry).source(BARRON);
    }
    page.define("l", Length.of(flow_length));
    let factor = Ratio.of(cell.drain_factor(flow_length));
    if cell.well_ratio > 0.0 {
        page.step(DRAIN_FACTOR.label, "μ = F + 2 π l² k_h/(3 q_w) (1 - 1/n²)", factor).source(HANSBO);
    } else {
        page.found(DRAIN_FACTOR.label, "μ = F", factor);
    }
}

/// Where drains are optional: half a layout is a mistake, not an absence.
pub fn optional_rules(inputs: &Inputs, problems: &mut Problems) {
    match (
        inputs.has(&SPACING) || inputs.has(&INFLUENCE_DIAMETER),
        inputs.has(&DRAIN_DIAMETER) || inputs.has(&BAND_WIDTH),
    ) {
        (true, false) => problems.push(Problem::required(&DRAIN_DIAMETER)),
        (false, true) => problems.push(Problem::required(&SPACING)),
        _ => rules(inputs, problems),
    }
}
