// Every word of the page's own, in Chinese and English. Findings, facts and the report come worded from Python.
"use strict";

const WORDS = {
  title: ["股权激励计划合规核查", "Equity incentive plan check"],
  privacy: ["本机运行，不联网", "Offline, on this computer"],
  otherLanguage: ["English", "中文"],
  clear: ["清空", "Start again"],
  clearQuestion: ["清空全部文件、补充信息和豁免？如需保留，请先保存计划文件。", "Remove all files, answers and waivers? To keep them, save the plan file first."],
  cancel: ["取消", "Cancel"],
  close: ["关闭", "Close"],
  licences: ["第三方许可", "Third-party licences"],
  disclaimer: ["核查结果不构成法律意见。", "The result is no legal opinion."],

  welcome: ["公告之前，把草案再核一遍", "Check the draft before it is published"],
  welcomeLead: [
    "对照《上市公司股权激励管理办法》及配套规则逐项核查，并复核草案中的比例、合计与公式。",
    "It is held to the CSRC's Measures on equity incentives and the related rules, and its percentages, totals and formulas are worked again.",
  ],
  dropHere: ["将草案拖到此处", "Drop the draft here"],
  dropKinds: [
    "支持 Word、PDF 和文本。摘要、配套文件、名单、日行情和计划文件可一并放入，也可稍后添加。",
    "Word, PDF or text. Add its summary, related papers, roster, daily prices and plan file now or later.",
  ],
  dropNow: ["松开即可添加", "Drop to add"],
  choose: ["选择文件", "Choose files"],
  sample: ["试用示例草案", "Try a sample draft"],
  promisePrivate: ["文件不离开本机", "Nothing leaves this computer"],
  promisePrivateDetail: ["不联网，不保存，关闭页面即清除。", "The page makes no connection, and forgets the draft when you close it."],
  promiseCited: ["每项问题均有出处", "Every finding has its source"],
  promiseCitedDetail: ["标出原文，注明条款，并给出修改建议。", "It marks the words, cites the article and says what to write."],
  promiseHonest: ["无法判断的如实列明", "What is unknown is said to be"],
  promiseHonestDetail: ["缺少或未能识别的内容，不视为合规。", "A missing fact or an unread passage never counts as a pass."],

  progress: ["进度", "Progress"],
  opening: ["正在打开，现在即可放入文件…", "Opening. You can add files already…"],
  unpacking: ["正在解压，现在即可放入文件…", "Unpacking. You can add files already…"],
  starting: ["正在启动核查程序，现在即可放入文件…", "Starting the checker. You can add files already…"],
  rules: ["正在载入规则，现在即可放入文件…", "Loading the rules. You can add files already…"],
  waiting: ["文件已收到，载入完成后即开始核查…", "Your files are in. The check starts once loading ends…"],
  checking: ["正在核查…", "Checking…"],
  preparing: ["正在生成文件…", "Preparing the file…"],
  finished: ["核查完成。", "The check is done."],
  crashed: [
    "核查程序未能运行，没有得出任何结论。请刷新页面重试，或改用最新版的 Edge、Chrome 或 Firefox。（{0}）",
    "The checker stopped, and reached no result. Reload the page, or use the latest Edge, Chrome or Firefox. ({0})",
  ],

  addFiles: ["＋ 添加文件或下一稿", "+ Add files or the next version"],
  roleOf: ["{0} 的用途", "What {0} is"],
  removeFile: ["移除 {0}", "Remove {0}"],
  refused: ["未核查", "Not checked"],
  notChecked: ["下列文件未经核查", "These files were not checked"],
  notDone: ["未能完成", "That could not be done"],
  cannotOpen: ["{0}: 无法打开。如果是文件夹，请选择其中的文件；如果正被其他程序占用，请先关闭。", "{0}: It can't be opened. If it is a folder, choose the files in it. If another program holds it, close that first."],
  needsDraft: ["还需要草案：请添加草案，或将某个文件的用途改为“草案”。", "A draft is still needed. Add one, or set a file to “Draft”."],

  downloads: ["下载", "Downloads"],
  "download-redline": ["Word 修订稿", "Word redline"],
  "download-comments": ["Word 批注稿", "Word comments"],
  "download-report": ["核查报告", "Report"],
  "download-plan": ["保存计划文件", "Save plan file"],
  needsWord: ["草案为 .docx 文件时才能生成", "This needs the draft as a .docx file"],

  "tab-review": ["草案与问题", "Draft and findings"],
  "tab-comparison": ["与上一稿对比", "Since the last draft"],
  "tab-verify": ["人工核实", "To verify"],
  "tab-facts": ["读取的事实", "Facts as read"],
  "tab-checklist": ["核查表", "Checklist"],
  "tab-charts": ["图表", "Charts"],
  "tab-form": ["补充信息与授予日历", "More facts and calendar"],

  findings: ["发现的问题", "Findings"],
  filters: ["按级别筛选", "Filter by severity"],
  all: ["全部", "All"],
  error: ["错误", "Errors"],
  warning: ["警告", "Warnings"],
  note: ["提示", "Notes"],
  waived: ["已豁免", "Waived"],
  noFindings: ["未发现问题。请继续查看“人工核实”中的事项。", "There are no findings. Go on to what is left under “To verify”."],
  findingNumber: ["问题 {0}", "Finding {0}"],
  fix: ["修改", "Fix"],
  otherPlaces: ["相关位置", "Also at"],
  showInText: ["查看原文", "Show in the text"],
  isNew: ["新出现", "new"],
  documentText: ["文件原文", "The document's text"],
  chooseDocument: ["显示的文件", "Document shown"],
  goToChapter: ["跳至章节…", "Go to a chapter…"],
  textOnly: ["仅显示文字，不含原排版", "Words only, without the layout"],
  noDocument: ["计划文件未附草案，没有可显示的原文。", "The plan file has no draft, so there is no text to show."],

  waive: ["豁免…", "Waive…"],
  waiveTitle: ["豁免此项问题", "Waive this finding"],
  waiveAbout: ["该问题仍将连同理由列入报告。保存计划文件后，下次核查可继续沿用。", "It stays in the report, with your reason. Save the plan file to keep the waiver for next time."],
  waiveAlso: ["同一对象的另外 {0} 项问题将一并豁免。", "{0} more on the same subject will be waived with it."],
  waiveConfirm: ["确认豁免", "Waive"],
  reason: ["理由", "Reason"],
  expires: ["有效期至（可不填）", "Until (optional)"],
  withdrawWaiver: ["撤销豁免", "Withdraw the waiver"],
  waivers: ["豁免", "Waivers"],

  readYourself: ["下列内容未能自动识别，请人工核对", "Not understood, so read these yourself"],
  bearsOn: ["涉及：{0}", "It bears on: {0}"],
  nothingToVerify: ["没有须另行核实的事项。", "Nothing is left to verify."],
  nothingToChart: ["没有可绘制的数据。", "There are no figures to draw."],
  factsAbout: ["核查以下列事实为基础。请对照出处确认读取无误；未列出的，即为未能找到。", "The check rests on these facts. Confirm each against its source. What is not listed was not found."],
  inferred: ["据全文推断", "Inferred from the whole text"],

  cured: ["已解决", "Resolved"],
  unconfirmed: ["不再报告，但相关规则未能查全，请人工确认", "No longer reported, but the rule is unsettled, so confirm these"],
  new: ["新出现", "New"],
  remaining: ["仍然存在", "Still there"],
  comparisonAbout: ["上一稿：{0}　本稿：{1}", "Previous: {0}. This one: {1}."],
  none: ["无", "None"],

  formTitle: ["草案之外的事实", "What no draft holds"],
  formAbout: ["不确定的请留空，留空的不会视为合规。", "Leave blank what you don't know. A blank never counts as a pass."],
  notStated: ["未填写", "Not stated"],
  addRow: ["＋ 添加", "+ Add"],
  removeRow: ["删除此行", "Remove this row"],
  confirmNone: ["确认没有", "There are none"],
  checkAgain: ["重新核查", "Check again"],

  calendarTitle: ["授予日历", "Grant calendar"],
  calendarEmpty: ["填写股东会审议通过日和各项报告的公告日后，这里将标出可授予日、窗口期和授予期限。", "Give the day of the shareholders' approval and the report dates, and the grant days, blackouts and deadline appear here."],
  countedFrom: ["起算日（不计入）", "Counted from"],
  deadline: ["{0} 日期限的末日", "Last of the {0} days"],
  lastLawfulDay: ["最后一个可授予日", "Last lawful grant day"],
  reserveDeadline: ["预留授予的末日", "Last day for the reserve"],
  unknown: ["无法判断", "unknown"],
  weekdays: ["一 二 三 四 五 六 日", "Mo Tu We Th Fr Sa Su"],
  "day-lawful": ["可授予", "Lawful grant day"],
  "day-unconfirmed": ["未发现障碍，但信息不全", "Not known to be barred"],
  "day-doubtful": ["存疑", "Doubtful"],
  "day-barred": ["不得授予", "Barred"],
  "day-closed": ["休市", "Market closed"],
  blackouts: ["窗口期", "Blackouts"],
  law: ["依据：{0}", "Law: {0}"],
  separator: ["；", "; "],
};

let language = document.documentElement.dataset.language;

/** The words in the page's language: say("findingNumber", 3) is "问题 3". */
function say(name, ...values) {
  const [chinese, english] = WORDS[name];
  const words = language === "zh" ? chinese : english;
  return words.replace(/\{(\d)\}/g, (slot, index) => values[index]);
}

/** Word the parts of index.html that name their words in data-say or data-label. */
function sayFixedWords() {
  document.documentElement.lang = language === "zh" ? "zh-CN" : "en";
  document.title = `jililint · ${say("title")}`;
  for (const node of document.querySelectorAll("[data-say]")) node.textContent = say(node.dataset.say);
  for (const node of document.querySelectorAll("[data-label]")) node.setAttribute("aria-label", say(node.dataset.label));
}
