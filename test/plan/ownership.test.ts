// Whose a name is, language by language. What is marked «thus» is renamed, and all else stays.
import { test } from "vitest";
import { expectFixed } from "./marked.js";

const C = "#include <x.h>\n";
const JAVA = "import x.Y;\n";

const OURS = {
  c: [
    `${C}#define MAX_«LENGHT» 8\nint a[MAX_«LENGHT»];`,
    `${C}#ifndef «ADRESS»_H\n#define «ADRESS»_H\n#endif`,
    `${C}enum e {\n\tA,\n\t/* (b */\n\tE_«LENGHT»,\n};\nint f(void) { return g(E_«LENGHT», 1); }`,
    `${C}void f(void)\n{\n\tint a = 0, «lenght»;\n\tg(«lenght»);\n}`,
    `${C}static int\n«recieve»(char *«adress»)\n{\n\treturn g(«adress»);\n}`,
    `${C}struct s {\n\tint (*«recieve»)(void);\n};\nstruct s v = { .«recieve» = f };`,
    `${C}typedef struct {\n\tint a;\n} «adress»_t;`,
    `${C}void f(void)\n{\n\tgoto bad_«lenght»;\nbad_«lenght»:\n\treturn;\n}`,
    `${C}#define F(«lenght») («lenght» + 1)`,
  ],
  cpp: [
    `${C}class A {\npublic:\n  void «recieve»();\n};\nvoid A::«recieve»() { a.«recieve»(); }`,
    `${C}namespace «adress» {\nint a;\n}\nint b = «adress»::a;`,
    `${C}void f(const std::vector<int>& «adress») {\n  for (auto «lenght» : «adress») g(«lenght»);\n}`,
  ],
  java: [
    `${JAVA}class A {\n  private List<String> «adress»;\n  void f() { g(this.«adress», get«Adress»()); }\n}`,
    `${JAVA}enum A {\n  «LENGHT»(1),\n  B(2);\n}\nclass B { A a = A.«LENGHT»; }`,
    `${JAVA}record A(int «lenght») {}\nclass B { int f(A a) { return a.«lenght»(); } }`,
    `${JAVA}class A {\n  void f() { g(«lenght» -> «lenght» + 1); }\n}`,
  ],
  cs: [
    "using X;\nclass A\n{\n    public int «Lenght» { get; set; }\n    A F() => new A { «Lenght» = 1 };\n}",
    "using X;\nclass A\n{\n    void F(int «lenght»)\n    {\n        F(«lenght»: 1);\n    }\n}",
  ],
  kt: ["import x.Y\nclass A(val «lenght»: Int)\nfun f() = A(«lenght» = 1).«lenght»"],
  swift: [
    "import X\nfunc f(«lenght»: Int) {}\nf(«lenght»: 1)",
    "import X\nenum A {\n  case «adress»\n}\nlet a = A.«adress»",
  ],
  go: [
    "type A struct {\n\t«Adress» string\n}\n\nfunc f() { g(A{«Adress»: b}.«Adress») }",
    "const (\n\tA = iota\n\tMax«Lenght»\n)\n\nvar b = x.Max«Lenght»",
    "// «Recieve» waits.\nfunc (a *A) «Recieve»() {\n\ta.«Recieve»()\n}",
    "func f() {\n\t«lenght», err := g()\n}",
  ],
  rs: [
    "pub(crate) struct A {\n    pub «adress»: u8,\n}\nfn f(«adress»: u8) -> A {\n    A { «adress» }\n}",
    "fn «recieve»() {}\nmod tests {\n    use super::«recieve»;\n}",
    "trait T {\n    fn «recieve»();\n}\nimpl T for A {\n    fn «recieve»() {}\n}",
    "use x::*;\nfn f() {\n    let mut «lenght» = 1;\n    g(«lenght»);\n}",
  ],
  js: [
    "function «recieve»() {}\nexport { «recieve» };",
    "const o = { «lenght»: 1 };\nf(o.«lenght»);",
    "function f({ «lenght» }) {}\nf({ «lenght»: 1 });",
    "class A {\n  «recieve»() {\n    this.«lenght» = 1;\n  }\n}\nnew A().«recieve»();",
    "f(«lenght»);",
    "const g = («lenght») => h(«lenght»);",
  ],
  ts: ["interface A {\n  «adress»?: string;\n}\nf(a.«adress»);", "enum A { B, «Lenght» }\nf(A.«Lenght»);"],
  py: [
    "def f(«lenght»=1): pass\nf(«lenght»=2)",
    "class A:\n    def __init__(self, «lenght»):\n        pass\nA(«lenght»=1)",
    "@dataclass\nclass A:\n    «lenght»: int\nA(«lenght»=1).«lenght»",
    "from x import *\nfor «adress» in a:\n    b, «lenght» = f(«adress»)",
    "class A(B):\n    def «recieve»(self): pass\nA().«recieve»()",
  ],
  rb: [
    "class A\n  attr_reader :«lenght»\n  def «recieve»(«adress»)\n    «adress» + «lenght»\n  end\nend",
    "a.each { |«adress»| puts «adress» }\n«lenght» = 1",
  ],
  php: ["<?php\nclass A {\n  private $«lenght»;\n  function «recieve»($«adress») { return $this->«lenght»; }\n}"],
  lua: ["local «lenght» = 1\nfunction M.«recieve»() end\nM.«recieve»(«lenght»)"],
  sh: ['«recieve»() {\n  local «lenght»=1\n  echo "$«lenght»"\n}\n«recieve»'],
};

const OTHERS = {
  c: [
    `${C}int f(int e) {\n  switch (e) {\n    case E_LENGHT: return 1;\n  }\n}`,
    `${C}int f(int e) {\n  g(E_LENGHT, 1);\n  return e & F_ADRESS;\n}`,
    `${C}int a[] = {\n  E_LENGHT,\n};`,
    `${C}void f(struct s *p) {\n  p->lenght = 1;\n}`,
    `${C}void f(struct s *p, int lenght) {\n  g(p->lenght, lenght);\n}`,
    `${C}#ifdef HAVE_ADRESS\n#endif`,
    `${C}#ifndef E_LENGHT\n# define E_LENGHT 3\n#endif`,
  ],
  cpp: [`${C}class A : public B {\n  void recieve() override;\n};`],
  java: [
    `${JAVA}class A implements Y {\n  public void recieve() {}\n}`,
    `${JAVA}class A {\n  native void recieve();\n}`,
  ],
  cs: ["using X;\nclass A\n{\n    void F()\n    {\n        G(new B { Adress = 1 }, lenght: 2);\n    }\n}"],
  kt: ["import x.Y\nfun f(lenght: Int) {\n  g(lenght = lenght)\n}"],
  go: ["func f() {\n\tc := x.Config{\n\t\tAdress: a,\n\t}\n\tc.Lenght = 1\n}"],
  rs: [
    "impl x::T for A {\n    fn recieve() {}\n}",
    "fn f(adress: u8) {\n    g(x::Config { adress, lenght: 1 });\n}",
    "use x::*;\nfn f() {\n    recieve();\n}",
    'extern "C" {\n    fn recieve();\n}',
  ],
  js: [
    "const adress = 1;\nx.send({ adress, lenght: 2 });",
    "const adress = reply.adress;",
    "const { adress } = reply;\nf(adress);",
    "x.options.lenght = 1;",
    "const a = <X lenght={1} />;",
    "class A extends X {\n  onRecieve() {}\n}",
  ],
  py: [
    "def f(adress):\n    x.send(adress=adress)",
    "def f(r):\n    lenght = 1\n    return r.lenght + lenght",
    "A = Enum(Byte,\n    LENGHT = 1,\n)",
    "from x import *\nrecieve()",
    "class A(x.Base):\n    def on_recieve(self): pass",
  ],
  rb: ["class A < B\n  validates :adress\n  def f\n    lenght + params[:recieve]\n  end\nend"],
  php: ["<?php\nx_recieve($a->lenght);"],
  sh: ["recieve --all\napt install adress"],
};

const casesOf = (table) => Object.entries(table).flatMap(([type, texts]) => texts.map((text) => [type, text]));

test.each(casesOf(OURS))("the project's: %s %j", (type, text) => expectFixed({ [`a.${type}`]: text }));

test.each(casesOf(OTHERS))("another's: %s %j", (type, text) => {
  expectFixed({ [`a.${type}`]: text }, {}, /dependency/);
});

test.each([
  [/environment/, "a.sh", "export DB_ADRESS=1"],
  [/environment/, "Dockerfile", "ENV DB_ADRESS=1"],
  [/serialized/, "a.js", "const s = new Schema({\n  adress: String,\n});\nf(u.adress);"],
  [/serialized/, "a.py", "class A(Base):\n    adress = Column(String)"],
  [/serialized/, "a.py", "class A(models.Model):\n    adress = models.TextField()"],
  [/serialized/, "a.kt", "@Serializable\ndata class A(\n    val adress: String,\n)"],
  [/serialized/, "a.swift", "struct A: Codable {\n    let adress: String\n}"],
  [/serialized/, "a.java", "@Entity\nclass A {\n  String adress;\n}"],
  [/serialized/, "a.rs", "#[derive(Deserialize)] enum A { Adress }"],
  [/serialized/, "a.cs", "[JsonConverter(typeof(X))]\npublic enum A\n{\n    Adress,\n}"],
  [/deprecated/, "a.go", "// Recieve waits for «teh» end.\n//\n// Deprecated: use Get.\nfunc Recieve() {}"],
  [/deprecated/, "a.cs", "class A\n{\n    [Obsolete]\n    public void Recieve() {}\n}"],
  [/in use/, "a.py", 'def f(lenght):\n    """Cuts.\n\n    lenght: its «lenght»\n    """\n    length(lenght)'],
])("%s: %s %j", (reason, path, text) => expectFixed({ [path]: text }, {}, reason));
