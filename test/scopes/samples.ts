// In these samples a marker says which part it stands in: COM for a comment, STR a string, DOC a docstring, DEF a
// definition and USE any other name; in Markdown PRO for prose, COD code, REM a comment and LAB a link's label.
const SCRIPT = `// COM 😀 COM
/** COM
 * @param a COM é */
import USE, { USE as DEF } from "STR";
import * as DEF from 'STR';
function DEF(DEF, DEF = USE, { USE: DEF, DEF = USE }, [DEF], ...DEF) { return USE.USE(/STR/, "// STR"); }
const DEF = \`STR \${USE("STR", \`STR\${USE}\`) /* COM */} STR\`, DEF = DEF => USE;
class DEF extends USE { DEF = USE; DEF(DEF) { this.DEF = 1; USE.USE = 2; USE = this.USE; } }
for (const DEF of USE) try {} catch (DEF) {}
exports.DEF = { USE: USE };
`;
const TYPES = `interface DEF<DEF extends USE> extends USE { DEF: USE; DEF(DEF: USE, DEF?: string): USE<USE> }
type DEF = \`STR\${USE}\` | "STR";
enum DEF { DEF, DEF = USE }
namespace DEF { declare function DEF(): void; }
abstract class DEF { constructor(private DEF: USE) {} abstract DEF(): void; }
`;
const JSX = `const DEF = <USE USE="STR" USE={USE}>STR // STR {USE /* COM */}</USE>;\n`;

export const SAMPLES = {
  "a.js": SCRIPT + JSX,
  "a.ts": `${SCRIPT + TYPES}let DEF = <USE>USE;\n`,
  "a.tsx": SCRIPT + TYPES + JSX,
  "a.py": `"""DOC"""
from USE import USE as DEF  # COM
@USE
class DEF(USE):
    # COM
    '''DOC 😀
    DOC'''
    DEF: USE = USE
    def DEF(self, DEF, DEF=USE, DEF: USE = "STR", *DEF: USE, **DEF) -> USE:
        "DOC" "DOC"
        self.DEF = USE.USE(USE=f"STR {USE!r} {USE['STR']} # STR")
        USE.USE = USE[USE] = """STR"""
        DEF, (DEF, *DEF) = [USE for DEF in USE]
        with USE as DEF: USE(lambda DEF: USE)
        for DEF in USE: USE += (DEF := 1)
        try: pass
        except USE as DEF: pass
        "STR", USE
        f"STR {USE}".USE()
`,
  "a.rs": `//! COM
/// COM
/* COM /* COM */ COM */
use USE::{USE as DEF};
#[USE(USE = "STR")]
struct DEF<'DEF, DEF: USE> { DEF: &'USE USE }
enum DEF { DEF(USE), DEF { DEF: u8 } }
trait DEF { type DEF; fn DEF(&self); }
const DEF: &str = r#"STR " // STR"#;
mod DEF {}
macro_rules! DEF { ($DEF:expr) => { $USE }; }
impl USE for USE {
    fn DEF(DEF: USE) -> USE {
        let (mut DEF, USE { USE: DEF }) = USE.USE(|DEF| USE);
        if let USE(DEF) = USE { USE!("STR", USE /* COM */); }
        for DEF in USE { match USE { USE::USE(DEF) if USE => USE } }
    }
}
`,
  "a.go": `// COM
package DEF

// COM

// int USE(void);
/* int USE(void); */
import "C"
import DEF "STR"

/* COM */
type DEF struct { DEF, DEF USE \`STR\`; USE }
type DEF interface { DEF(DEF USE) }
const DEF, DEF = USE, "STR"

// COM
//go:linkname USE
//export USE
func (DEF *USE) DEF(DEF ...USE) (DEF USE) {
	var DEF USE
	DEF, DEF := USE.USE("// STR")
	for DEF := range USE { USE = USE{USE: 1} }
}
`,
  "A.java": `package DEF.DEF;
import USE.USE;
/** COM {@link COM} */
@USE class DEF<DEF extends USE> extends USE {
  USE DEF = USE("STR"), DEF; // COM
  enum DEF { DEF }
  record DEF(USE DEF) {}
  USE DEF(USE DEF, USE... DEF) throws USE {
    for (USE DEF : USE) USE.USE(DEF -> USE, (DEF, DEF) -> """
      STR""");
    try (USE DEF = USE) {} catch (USE DEF) {}
  }
}
`,
  "a.h": `#include <STR.h>
#include "STR.h"
#define DEF USE // COM
#define DEF(DEF) USE("STR // STR", '"', USE) /* COM */
#define DEF \\
  USE("STR") \\
  USE
#define DEF "STR /* STR */ STR" USE
#define DEF do { /* COM */ \\
  USE("STR"); } while (0)
#define DEF "STR/*"
#define DEF 1 /* COM
  COM */
/*
#define COM */ USE DEF;
#ifdef USE
/* COM
 * COM */
typedef struct DEF { USE DEF[USE]; struct USE *DEF; int (*DEF)(int DEF); } DEF, *DEF;
#endif // COM
enum DEF { DEF = USE };
static USE *DEF(const struct USE *DEF) { int DEF = USE->USE; DEF: return USE("STR" "STR", L"STR"); }
`,
  "a.cpp": `namespace DEF { // COM
template <typename DEF, int DEF = USE> class DEF : public USE { USE DEF(USE &DEF = USE) const; };
using DEF = USE::USE<USE>;
void USE::DEF() { auto [DEF, DEF] = USE(R"x(STR " )STR)x"); for (auto &DEF : USE) USE.USE(); }
}
`,
  "a.cs": `using USE.USE;
namespace DEF.DEF;
/// <summary>COM</summary>
[USE] class DEF<DEF> : USE {
  USE DEF { get; } = @"STR "" STR"; /* COM */
  USE DEF = $"STR {USE("STR")} STR";
  enum DEF { DEF }
  USE DEF(USE DEF, params USE[] DEF) {
    foreach (var DEF in USE) USE.USE(DEF => USE, out var DEF, """STR""");
    try { var (DEF, DEF) = USE; } catch (USE DEF) {}
  }
}
`,
  "a.rb": `# COM
=begin
COM
=end
module DEF
  class DEF < USE
    DEF = %w[STR STR]
    def DEF(aDEF, bDEF = USE, *cDEF, dDEF: :USE, &eDEF)
      @DEF, aDEF = "STR #{USE('STR')} # STR", /STR/
      aUSE.aUSE = aUSE { |aDEF| USE }
      aUSE(<<~USE, :"USE")
        STR #{USE}
      USE
    end
  end
end
__END__
STR
`,
  "a.php": `STR <?php // COM
namespace DEF;
/** COM */
class DEF extends USE { const DEF = 'STR'; public USE $DEF;
  function DEF(USE $DEF) { $DEF = USE("STR $USE {$USE->USE} STR"); $USE->USE = <<<USE
STR $USE
USE;
} } ?> STR
`,
  "a.sh": `# COM
DEF() { DEF="STR $USE \${USE} $(USE 'STR') # STR"; USE --USE; }
for DEF in USE; do USE <<USE
STR $USE STR
USE
done
`,
  "a.ps1": `# COM
<# COM #>
function DEF { param([USE]$DEF = $USE)
  USE -USE "STR $USE $(USE) STR" 'STR'
}
`,
  "a.css": `/* COM */
.DEF > USE, #DEF { USE: USE("STR") USE; }
`,
  "a.md": `---
COD: COD
---
# PRO 😀 \`COD\`

PRO *PRO* \`\` COD \` COD \`\` \\\`PRO\\\` [PRO \`COD\`](COD.md "PRO") ![PRO](COD.png) <https://COD.org> {{ COD }}
[PRO][COD] [LAB] [LAB][] [PRO] <b COD="COD > COD">PRO</b> <code>COD *COD*</code> PRO <!-- REM -->

[COD]: COD.md "PRO"
[lab]: COD.md

\`\`\`COD
COD
~~~
\`\`\`

\tCOD

- PRO

    PRO

  > ~~~
  > COD
  > ~~~
  > PRO

<div COD>
PRO <!-- REM
REM --> <pre>COD <b>COD</b></pre> PRO
</div>

| PRO | \`COD\` |
|---|---|

\`\`\`
COD
`,
};

export const SAMPLES_WITHOUT_GRAMMAR = {
  "a.lua": `local USE = "STR -- STR" -- COM 😀 \`COM\`
--[==[ COM
]] COM ]==] USE([[STR
STR]])
`,
  "a.kt": `/** COM */ fun USE() = "STR \${USE()} STR" // COM\n`,
  "a.sql": "SELECT USE FROM USE WHERE USE = 'STR STR'; -- COM\n",
  "a.yaml": `# COM
USE: The STR here
USE:
  - "STR # STR"  # COM
`,
  "a.vue": `<template><p class="COD" title="The STR">PRO {{ COD }}</p><!-- REM --></template>
<script>
USE("STR");
</script>
`,
  "a.rst": `PRO
===

PRO \`\`COD\`\` and :func:\`COD\`, \`PRO <COD.html>\`_::

   COD # COD

.. note:: PRO

.. code-block:: python

   COD("COD")  # COD

PRO
`,
  "a.adoc": `= PRO

// REM
PRO \`COD\` and <<COD>>

----
COD // COD
----
PRO
`,
};
