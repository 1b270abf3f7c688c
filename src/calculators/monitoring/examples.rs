use crate::framework::prelude::*;

pub static ALL: [Example; 1] = [Example {
    id: "two-areas",
    name: t!("One area being filled, one under surcharge", "盛立て中の区域と放置中の区域",),
    note: t!(
        "The readings are illustrative, not measured. The verdict is “Alert”, because the lateral displacement \
         rate in area B exceeds its alert level.",
        "測定値は説明用に作成したもので、実測値ではありません。区域 B の水平変位速度が要注意の基準値を超えているため、判定は「要注意」です。",
    ),
    json: r#"{"today": 150, "finalFill": 3, "instruments": [
            {"instrument": "P1", "area": "A"}, {"instrument": "P2", "area": "B"},
            {"instrument": "D2", "plate": "P2"}, {"instrument": "U2", "plate": "P2"}], "readings": [
            {"instrument":"P1","time":0,"settlement":0,"fill":1}, {"instrument":"P1","time":20,"settlement":0.25,"fill":3},
            {"instrument":"P1","time":35,"settlement":0.52}, {"instrument":"P1","time":50,"settlement":0.677},
            {"instrument":"P1","time":65,"settlement":0.77}, {"instrument":"P1","time":80,"settlement":0.824},
            {"instrument":"P1","time":95,"settlement":0.855}, {"instrument":"P1","time":110,"settlement":0.874},
            {"instrument":"P1","time":125,"settlement":0.885}, {"instrument":"P1","time":140,"settlement":0.891},
            {"instrument":"P1","time":150,"settlement":0.894}, {"instrument":"P2","time":130,"settlement":0,"fill":0},
            {"instrument":"D2","time":130,"displacement":0}, {"instrument":"U2","time":130,"porePressure":50},
            {"instrument":"P2","time":136,"settlement":0.05,"fill":1}, {"instrument":"D2","time":136,"displacement":0.008},
            {"instrument":"U2","time":136,"porePressure":65}, {"instrument":"P2","time":142,"settlement":0.16,"fill":2},
            {"instrument":"D2","time":142,"displacement":0.032}, {"instrument":"U2","time":142,"porePressure":79},
            {"instrument":"P2","time":145,"settlement":0.21,"fill":2}, {"instrument":"D2","time":145,"displacement":0.05},
            {"instrument":"U2","time":145,"porePressure":76}, {"instrument":"P2","time":148,"settlement":0.28,"fill":2.6},
            {"instrument":"D2","time":148,"displacement":0.075}, {"instrument":"U2","time":148,"porePressure":86},
            {"instrument":"P2","time":149,"settlement":0.305,"fill":2.6}, {"instrument":"D2","time":149,"displacement":0.085},
            {"instrument":"U2","time":149,"porePressure":85}, {"instrument":"P2","time":150,"settlement":0.33,"fill":2.6},
            {"instrument":"D2","time":150,"displacement":0.097}, {"instrument":"U2","time":150,"porePressure":84}]}"#,
}];
