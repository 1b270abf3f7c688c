use super::*;

pub fn raise(profile: &Profile, report: &mut Report) {
    report.notice(if profile.water.depth < profile.base.depth {
        let message = t!(
            "The water is taken as still, with no artesian or excess pressure, and the surface as unloaded.",
            "水圧は静水圧とし、被圧、過剰間隙水圧、上載荷重は含みません。",
        );
        Notice::note("still-water", message)
    } else {
        let message = t!("All the layers lie above the water table.", "全層が地下水位より上にあります。");
        Notice::note("above-water", message).at(&WATER_DEPTH)
    });
}
