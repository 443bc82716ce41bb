// typos:disable-file
import { wordSet } from "../../lazy.js";
import type { Examples, Rule } from "../rule.js";

/** From the headers of Windows, Linux, OpenSSL and libevent, and libtool. `scripts/data/vetting/platform-names.ts` finds more. */
const misspeltNames = wordSet(`
  CMC_FAIL_UNSUPORTED_EXT CMS_R_UNKNOWN_DIGEST_ALGORITM COFF_F_MINMAL CO_E_LAUNCH_PERMSSION_DENIED
  EMU10K1_DBG_SATURATION_OCCURED ERROR_DS_FILTER_USES_CONTRUCTED_ATTRS ERROR_DS_NOT_AUTHORITIVE_FOR_DST_NC
  ERROR_FILENAME_EXCED_RANGE ERROR_SXS_XML_E_INVALID_HEXIDECIMAL EVP_R_OPERATON_NOT_INITIALIZED
  IMAGE_FILE_AGGRESIVE_WS_TRIM INTERENT_GOONLINE_MASK INTERENT_GOONLINE_REFRESH KVM_CPUID_FLAG_SIGNIFCANT_INDEX
  LEV_OPT_REUSEABLE LEV_OPT_REUSEABLE_PORT SHStripMneumonic SNDRV_PCM_IOCTL_WRITEN_FRAMES STATUS_MCA_OCCURED
  TLS1_ALERT_INSUFFIENT_SECURITY V_ASN1_PRIMATIVE_TAG evutil_make_listen_socket_reuseable
  evutil_make_listen_socket_reuseable_port lt_cv_path_mainfest_tool`);

export const platformName: Rule = {
  name: "platform-name",
  reason: "An operating system or one of its libraries misspells the name, so every program must.",
  needsTouch: true,
  excuses: ({ identifier }) => misspeltNames().has(identifier),
};

export const examples: Examples = {
  excused: { listed: ["return ERROR_FILENAME_«EXCED→exceed»_RANGE;", ["a.rs", "STATUS_MCA_«OCCURED→occurred» => 1,"]] },
  reported: { listed: ["return ERROR_SIZE_«EXCED→exceed»;"] },
};
