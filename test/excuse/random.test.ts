import { excuses, reports } from "./excuse.js";

excuses("random-data", [
  "- Faster start (7c1«beed→been»90)",
  'accent = "4«daa→data»72";',
  "fe80:1c2a:«beed→been»:7",
  "3f:0c:«ba→by»:71:9e",
  "clip: qK3«Teh→the»9xZt7w",
  "mxnwfco2zmzsvduag4«nams→names»5fte",
  "THfhgctvarurhER«Oter→other»RNpzx",
  "N+C^JW0P8ZnZ(H«Teh→the»@+TUSC5%B|>*wDfWnENFA{dr8!G97#>-QZM<H9ow2Xk7~pQ",
  "pod-x7«teh→the»3k9q2",
  '"x9Qm+T4kZr7«Wich→which»2LwPq8vN1cYd5Hs0Jg"',
  '"u7Xk-3«Teh→the»9_Qw2Lm8Zp4-Vb6Rt1Ys5Nc0Dg8Hj2Kf7Mx"',
  '"u7Xk-«teh→the»_Qw2Lm8Zp4-Vb6Rt1Ys5Nc0Dg8Hj2Kf7Mx"',
  "AAAAB3NzaC1yc2EAAAADAQABAAABAQ«Thier→their»AAAAAAAgQDx4kQ",
  "MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQC7VJTUt9Us8cKj\n«Teh→the»Q\n-----END KEY-----",
]);

reports([
  "handler: utf8«Recieve→receive»2",
  "get«Teh→the»Value2()",
  "sha256«Lenght→length»Base64",
  "#define F0900_P2_CAR2S2_8_«WIDHT→width»_M 1",
  "i2c_«teh→the»_rx0",
  "src/main/java/org/example/http2/v1/«Clinet→client»Http2StreamFactoryTest",
  "shouldReturn404When«Teh→the»UserIdIsNotInDb",
  "it has «beed→been» 10 days",
]);
