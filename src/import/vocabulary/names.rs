//! What laboratories and surveyors call their columns.

use super::units::{TIER, header_unit, split_header};
use super::water::{is_about_water, is_measured_upwards, is_water_level, mentions, names_ground_reading};
use crate::framework::Field;
use crate::text::Language;
use crate::units::normalise;

/// Names for a key beside its own labels and symbol, as `squeezed` leaves them. One of five letters or more, or in
/// Japanese, Chinese or Korean, also matches inside a longer header, and one of three or four matches a word of it.
const NAMES: &[(&str, &str)] = &[
    (
        "time",
        "t time elapsed elapsedtime duration day days min mins minutes sec seconds hours 時間 経過時間 経過日数 日数 \
         时间 历时 歷時 天数 天數 시간 경과일 일수",
    ),
    ("date", "date datetime timestamp 日付 年月日 月日 測定日 観測日 計測日 日時 日期 날짜 일자 일시 측정일 계측일"),
    (
        "settlement",
        "s d settle settlement displacement deformation compression dial dialgauge dialreading gauge 沈下 変位 圧密量 圧縮量 \
         読み 沉降 沉陷 下沉 变形 變形 读数 讀數 침하 변위 압밀량",
    ),
    (
        "stress",
        "p σ σv sigma stress pressure load consincf 圧力 応力 荷重 压力 壓力 应力 應力 荷载 荷載 압력 응력 하중",
    ),
    ("fill", "fill fillheight fillthickness embankment surcharge 盛土 填土 填筑 填築 堆载 성토"),
    ("level", "rl elevation rodlevel rodslevel reducedlevel 標高 天端高 高程 표고"),
    ("rodExtension", "extension rodadded 継足 継ぎ足し"),
    ("displacement", "δ lateral horizontal toe toemovement peg 水平 側方 変位 位移 수평"),
    (
        "porePressure",
        "u pwp pressure porepress pressurehead porewaterpressure waterpressure piezometer 圧力 水圧 水压 水壓 수압",
    ),
    (
        "instrument",
        "name id point pointid instrumentid sensor sensorid plate plateid plateno locaid 計器 測点 測点名 沈下板 测点 測點 측점",
    ),
    ("plate", "settlementplate itsplate pairedplate pairedwith pair plateid plateno 沈下板 対応沈下板"),
    (PAIRED, "peg toepeg marker toemarker piezometer 変位杭 のり尻測点 間隙水圧計"),
    ("area", "zone block 工区"),
    ("omit", "exclude excluded leaveout"),
    ("omitDisplacement", "excludetoemovement"),
    ("liquefiable", "canliquefy"),
    ("d10", "10grainsize"),
    ("aging", "ageingfrom"),
    ("primaryTime", "endofprimary"),
    ("removedPressure", "pressureremoved"),
    ("maxUnloadingRatio", "greatestunloadingratio"),
    ("lift", "layer liftno layerno 施工層 層番号 層no"),
    ("voidRatio", "e voidratio voidsratio consince 間隙比 間げき比 孔隙比 간극비 공극비"),
    ("waterContent", "w wn mc watercontent moisture cmptmc 含水比 含水率 含水量 함수비"),
    (
        "dryDensity",
        "ρd γd rhod drydensity dryunitweight cmptdden 乾燥密度 乾燥単位体積重量 干密度 乾密度 干重度 乾單位重 건조밀도 건조단위중량",
    ),
    (
        "wetDensity",
        "ρt ρ wetdensity bulkdensity moistdensity wetunitweight bulkunitweight moistunitweight 湿潤密度 湿潤単位体積重量 \
         湿密度 濕密度 습윤밀도 습윤단위중량",
    ),
    ("strength", "qu ucs strength 強さ 強度 强度 강도"),
    ("unconfinedStrength", "qu ucs strength 圧縮強さ 圧縮強度 抗压强度 抗壓強度 압축강도"),
    ("cementRatio", "cement 添加率 掺入比 摻入比 혼합비"),
    (
        "name",
        "name id no sample sampleid specimen location place station chainage 試料 測点 番号 名称 编号 編號 试样 試樣 시료",
    ),
    ("x", "distance offset chainage station 距離 距离 거리"),
    ("y", "z el rl elev elevation level 標高 地盤高 高さ 高程 표고"),
    ("depth", "z depth 深度 深さ 심도 깊이"),
    ("blowCount", "n nf n30 n300 nblows bpf inval n値 n值 n치"),
    (BLOWS, "blow blows blowcount blowcounts blowspenetration 打撃回数 打撃数 打撃回数貫入量 击数 擊數 타격횟수"),
    ("penetration", "penetration pen drive 貫入量 貫入長 贯入量 관입량"),
    (
        "hole",
        "borehole bore boring hole bh loca location point exploratoryhole ボーリング ボーリング孔 孔 地点 钻孔 공번 시추공",
    ),
    ("depthFrom", "from top start upper 上端 上面 上限 開始 自 から 层顶"),
    ("depthTo", "to base bottom end lower 下端 下面 下限 終了 至 まで 层底"),
    (SOIL, "soil soiltype description stratum strata material lithology geology 土質 地層 土層名 地質 層名"),
    ("energyRatio", "er etr erat hammerefficiency"),
    ("secondaryIndex", "ca calpha cae secondarycompression 二次圧密"),
    ("undrainedStrength", "su undrained 非排水"),
    ("finesContent", "fc fines passing200 passingno200 細粒分 细粒含量 세립분"),
    ("liquidLimit", "ll wl 液限 액성한계"),
    ("plasticityIndex", "pi ip 塑性指数 塑性指數 소성지수"),
    ("specificGravity", "gs particledensity 比重 土粒子の密度 土粒子密度 비중"),
    ("frictionAngle", "phi φ′ Φ friction 摩擦角 抵抗角 마찰각"),
    ("thickness", "h fillinplace 層厚 厚さ 厚度 层厚 두께"),
    ("unitWeight", "gamma γt 重度 單位重 단위중량"),
    ("saturatedUnitWeight", "saturated saturatedweight 飽和"),
    ("unconfinedStrength", "unconfinedstrength treatedstrength"),
    ("cv", "verticalconsolidation"),
    ("ch", "horizontalconsolidation"),
    ("mv", "compressibility"),
    ("reloadCv", "cvbelowtheyieldstress"),
    ("initialDegree", "ownweightcarried 自重圧密の進行度"),
    ("referenceStress", "stressforthatvoidratio"),
    ("permeabilityVoidRatio", "voidratioforthatpermeability"),
    ("strengthGradient", "riseofcuwithdepth"),
    ("top", "levelofitstop"),
    ("cohesionGradient", "gainwithdepth"),
    ("cohesionDatum", "levelwherethegainstarts"),
    ("strengthGain", "strengthgained"),
    ("soilFactor", "shareofthesoilsstrength"),
    ("tension", "designtension"),
    ("pressure", "p q load pressure 荷重 圧力 荷载 荷載 하중"),
    (
        GROUP,
        "test testid testidentifier testname sample sampleid sampleno specimen specimenid borehole bh locaid plate \
         plateid plateno testno holeid boreholeid 試料 試料名 試料番号 試験名 孔番 沈下板 測点 測点名 测点 測點 孔号 孔號 \
         试样编号 試樣編號 측점 시료 시료명 공번",
    ),
    (ORDER, "step increment incrementno consincn loadstep stage 段階"),
    (MOULD_VOLUME, "mouldvol moldvol cylindervol volumeofmould volumeofmold モールド容量 モールド体積 モールドの容量"),
    (
        EMPTY_MOULD,
        "emptycylinder emptymould emptymold mouldmass moldmass massofmould massofmold モールド質量 モールドの質量",
    ),
    (
        FILLED_MOULD,
        "filledcylinder filledmould filledmold mouldandsoil moldandsoil mouldsoil moldsoil 試料モールド モールド試料",
    ),
];

pub const INSTRUMENT: &str = "instrument";
/// What an instrument may read.
pub const READINGS: [&str; 4] = ["settlement", "level", "displacement", "porePressure"];

/// Columns that are no input themselves.
pub const GROUP: &str = "group";
/// In a list of instruments, those that need a plate.
pub const PAIRED: &str = "paired";
/// A count of blows that is not said to be an N-value.
pub const BLOWS: &str = "blows";
/// What a layer is named after.
pub const SOIL: &str = "soil";
pub const CLOCK: &str = "clock";
pub const ORDER: &str = "order";
pub const MOULD_VOLUME: &str = "mouldVolume";
pub const EMPTY_MOULD: &str = "emptyMould";
pub const FILLED_MOULD: &str = "filledMould";

/// Words that rule a header out for a key that it mentions.
const RIVALS: [(&str, &str); 5] = [
    ("name", "displace"),
    ("level", "fill ground embankment tip 盛土 地盤"),
    ("displacement", "vertical settle 鉛直 沈下 竖向"),
    ("porePressure", "excess ratio static baro atmos air earth cell total 過剰 静水 圧比 気圧 土圧"),
    ("lift", "thick height 厚"),
];

/// Keys that only their exact names match, once these words are taken out. Much else in a log mentions the SPT.
const FILLERS: [(&str, &str); 6] = [
    ("blowCount", COUNT_FILLERS),
    (BLOWS, COUNT_FILLERS),
    ("penetration", "spt total length main test 標準貫入試験 合計 本打ち の"),
    ("hole", "identifier number name ref no id 番号 名称 名 調査 编号 号"),
    ("depthFrom", DEPTH_FILLERS),
    ("depthTo", DEPTH_FILLERS),
];
const COUNT_FILLERS: &str = "standardpenetrationtest spt uncorrected measured recorded observed field raw total numberof \
                             noof values value per foot ft 300mm 30cm 03m 12in 標準貫入試験 実測 測定 合計 本打ち の";
const DEPTH_FILLERS: &str =
    "depthto depth layer stratum sample geol ispt spt test of 標準貫入試験 深度 深さ 試験 層 の";

/// Words that make a longer header something other than the reading it mentions.
const DERIVED: &str = "preconsolidation yield rate root sqrt √ log incremental initial optimum maximum pore 降伏 速度 \
                       増分 初期 最適 最大 間隙水 速率 增量 初始 最优 最佳 孔隙水 속도 증분 초기 최적 최대";
const SUMMARIES: &str = "mean average avg total sum stdev sd std min max median cov count 平均 平均値 合計 計 \
                         標準偏差 最大 最小 最大値 最小値 変動係数 合计 평균 합계";
const BLANKS: &str = "na n/a nan null none - -- --- — ー － #n/a 欠測";

const POSITIONS: &str =
    "left right centre center middle north south east west toe crest 左 右 中 中央 左側 右側 法肩 法尻 좌 우 중앙";

/// A code or a position, such as "SP-1", "B" or "Left", rather than a kind of reading, such as "Total".
pub fn is_plate_name(name: &str) -> bool {
    let word = squeezed(name);
    let is_code = word.contains(|c: char| c.is_ascii_digit()) || matches!(name.as_bytes(), [b'A'..=b'W']);
    (is_code && !DERIVED.split(' ').any(|known| word.contains(known)))
        || POSITIONS.split(' ').any(|known| known == word)
}

/// With single, plain spaces.
pub fn tidied(text: &str) -> String {
    text.replace(['\u{200b}', '\u{feff}'], "").split_whitespace().collect::<Vec<_>>().join(" ")
}

pub fn is_summary(cell: &str) -> bool {
    cell.len() < 40 && !cell.contains(|c: char| c.is_ascii_digit()) && {
        let word = squeezed(cell);
        SUMMARIES.split(' ').any(|known| known == word)
    }
}

pub fn is_blank(cell: &str) -> bool {
    cell.is_empty()
        || (!cell.ends_with(|c: char| c.is_ascii_digit())
            && BLANKS.split(' ').any(|known| known.eq_ignore_ascii_case(cell)))
}

pub fn is_non_plastic(cell: &str) -> bool {
    ["np", "nonplastic", "notplastic", "非塑性"].contains(&&*squeezed(cell))
}

fn squeezed(text: &str) -> String {
    normalise(text).chars().filter(|c| c.is_alphanumeric() || *c == '√').map(|c| c.to_ascii_lowercase()).collect()
}

const EXACT: usize = 1000;

/// How well a header names `key`: zero for not at all, and more for an exact or a longer match.
pub fn likeness(header: &str, key: &str, field: Option<&Field>) -> usize {
    if ["waterLevel", "depthToWater"].contains(&key) {
        let is_it = is_water_level(header) && is_measured_upwards(header) == Some(key == "waterLevel");
        return if is_it { EXACT } else { 0 };
    }
    if key == "blowCount" && is_name_of(header, BLOWS, None) {
        return EXACT;
    }
    if ["settlement", "level"].contains(&key) && is_about_water(header) && !names_ground_reading(header) {
        return 0;
    }
    let tiers: Vec<_> = header.split(TIER).collect();
    // A name may run over two rows, either way round: "Void › ratio", "Density › Dry".
    let joined = tiers.windows(2).flat_map(|pair| {
        let [upper, lower] = [pair[0], pair[1]].map(|tier| split_header(tier).0);
        [format!("{upper} {lower}"), format!("{lower} {upper}")]
    });
    let joined = joined.map(|name| tier_likeness(&name, key, field)).filter(|score| *score == EXACT);
    tiers.iter().map(|tier| tier_likeness(tier, key, field)).chain(joined).max().unwrap_or(0)
}

/// Whether a header is a name for `key`, and says nothing more.
pub fn is_name_of(header: &str, key: &str, field: Option<&Field>) -> bool {
    likeness(header, key, field) == EXACT
}

pub fn has_column(table: &Field, key: &str) -> bool {
    table.columns().iter().any(|field| field.key == key)
}

/// The table that lists a site's instruments.
pub fn listing_among(fields: &[&'static Field]) -> Option<&'static Field> {
    fields.iter().copied().find(|table| has_column(table, INSTRUMENT) && !table.is_site_record)
}

/// The same as `likeness`, among `fields`: where a toe's displacement has a column of its own, it is no settlement.
pub fn likeness_among(header: &str, field: &Field, fields: &[&Field]) -> usize {
    let is_toes = |other: &&Field| other.key == "displacement" && likeness(header, other.key, Some(other)) > 0;
    if field.key == "settlement" && fields.iter().any(is_toes) { 0 } else { likeness(header, field.key, Some(field)) }
}

/// Whether the words in a heading's brackets make it a corrected count, a part of one, or a level in place of a depth.
fn is_other_quantity(remark: &str, key: &str) -> bool {
    if key.starts_with("depth") {
        return mentions(remark, "level elevation el rl od aod maod mod ahd tp 標高");
    }
    let is_whole_drive = |number: &str| ["", "300", "30", "0.3", "12", "1"].contains(&number);
    mentions(&remark.to_ascii_lowercase().replace("uncorrected", ""), "corr corrected seating n1 補正 換算 予備")
        || !remark.split(|c: char| !c.is_ascii_digit() && c != '.').all(is_whole_drive)
}

fn tier_likeness(header: &str, key: &str, field: Option<&Field>) -> usize {
    // "Embankment settlement" is no height of fill.
    if header.len() > 300 || (key == "fill" && tier_likeness(header, "settlement", None) > 0) {
        return 0;
    }
    // A label may have brackets of its own, which hold no unit.
    if field.is_some_and(|field| field.label.get(Language::Japanese) == header) {
        return EXACT;
    }
    let (name, remark) = split_header(header);
    let unit = field
        .and_then(Field::as_number)
        .and_then(|number| header_unit(&name, number.measure))
        .map(|unit| squeezed(&unit));
    let words: Vec<_> = name.split(|c: char| !c.is_alphanumeric()).map(str::to_ascii_lowercase).collect();
    let name = squeezed(&name);
    let bare = unit.and_then(|unit| name.strip_suffix(&unit).map(str::to_owned)).filter(|bare| !bare.is_empty());
    let declared = field
        .into_iter()
        .flat_map(|f| [f.key, f.symbol, f.label.get(Language::English), f.label.get(Language::Japanese)])
        .map(squeezed);
    let listed = NAMES.iter().filter(|(known, _)| *known == key).flat_map(|(_, names)| names.split(' ')).map(squeezed);
    if let Some((_, fillers)) = FILLERS.iter().find(|(known, _)| *known == key) {
        let names: Vec<_> = declared.chain(listed).filter(|known| !known.is_empty()).collect();
        let is_named = |name: &String| {
            let core = fillers.split(' ').fold(name.clone(), |name, filler| name.replace(filler, ""));
            names.contains(name) || names.contains(&core) || (key == "depthTo" && name == "depthto")
        };
        let is_qualified = remark.is_some_and(|remark| is_other_quantity(&remark, key)) || header.contains(['°', 'º']);
        return if !is_qualified && bare.iter().chain([&name]).any(is_named) { EXACT } else { 0 };
    }
    if RIVALS.iter().any(|(known, words)| *known == key && words.split(' ').any(|word| name.contains(word))) {
        return 0;
    }
    // "Exclude settlement" is a mark, and no reading.
    if !key.starts_with("omit") && ["exclude", "除外"].iter().any(|word| name.contains(word)) {
        return 0;
    }
    let is_own = |word: &str| key == "porePressure" && ["pore", "間隙水", "孔隙水"].contains(&word);
    let is_derived = DERIVED.split(' ').any(|word| name.contains(word) && !is_own(word));
    let score = |known: String| match known.len() {
        0 => 0,
        _ if known == name || Some(&known) == bare.as_ref() => EXACT,
        // A test's own columns mention it too ("Sample height"), so only its exact names mark the test.
        _ if [GROUP, ORDER, INSTRUMENT].contains(&key) || is_derived => 0,
        length @ 5.. if name.contains(&known) => length,
        length @ 3.. if words.contains(&known) => length,
        _ => 0,
    };
    declared.chain(listed).map(score).max().unwrap_or(0)
}
