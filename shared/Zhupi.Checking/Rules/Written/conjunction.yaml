# Conjunctions.
lists:
  clause: <word> -但 -但是 -可是 -不過 -卻 -因為 -由於 -所以 -雖然 -而且 -也 -還是 -就 -是

rules:
  - id: haishi-in-statement
    category: conjunction
    message:
      en: 還是 offers a choice in a question; a statement uses 或是 or 或者
      zh-Hant: 「還是」用在選擇問句，陳述句要用「或是」「或者」
      zh-Hans: “还是”用在选择问句，陈述句要用“或是”“或者”
    match:
      - 可以|常常|通常|有時候 <verb> <noun> (還是 => 或是|或者) <verb>? <noun> 。|，|去
      - 想|要|打算|可以|常常|一般|通常|經常|會 <doing>|去|坐|用|在 <thing>|<venue> (還是 => 或者|或是) <doing>|去|坐|用|在? <thing>|<venue> 。|去|都
      - <start> <person>? <when> (還是 => 或者|或是) <when> <word>* 都 可以|行
      - <person> 打算|想|會 <when> (還是 => 或者|或是) <when> 去|來|回
      - 想|常常|一般|通常|經常 在家? <activity> (還是 => 或者|或是) <activity> 。
      - <start> <when> (還是 => 或者|或是) <when> ，? <person> 都 有空|有時間|在家|可以
      - <start> <person>? 可以 去? <activity> (還是 => 或者|或是) 去? <activity> 。
    unless: [？, 不管, 無論, 不論, 不知道, 問, 考慮, 決定, 想想, 清楚, 確定]
    wrong:
      - 你可以坐捷運還是公車。 => 你可以坐捷運或是公車。
    right:
      - 你要坐捷運還是公車？

  - id: he-joining-clauses
    category: conjunction
    message:
      en: 和 joins nouns; clauses and adjectives are joined by 也 or 而且
      zh-Hant: 「和」連接名詞，連接形容詞或句子要用「也」「而且」
      zh-Hans: “和”连接名词，连接形容词或句子要用“也”“而且”
    match:
      - 很|非常|不 <stative> (和|跟 => ，也|，而且) 很|非常 <stative> <end>
      - ， (和 => 也|而且) 很|非常|不 <quality> <end>
      - ， (和 => 也|還) 喜歡|會|想|要|去了|買了|吃了|看了 <word>-的+ 。
      - <nominal>|<quality>|<activity>|了 ，? (和 => |而且) <person> 也 是|很|喜歡|有|會|想|不 not:的
      - 是 <human> ， (和 => ) <human> 是 <human>
      - 很|非常 <quality> ， (和 => 而且|) <nominal>-<human>|父親|母親+ 也? 很|非常 <quality> <end>
      - ， (和 => 然後|) <person> 去了|吃了|買了|看了|喜歡|有|叫|想 not:的
      - <doing>|去 了 <nominal>+ (和 => ，還|，然後) <doing>|去 了
      - <start> <person> <when>? <daypart>? 起床|回家|下課|洗澡 (和 => ，然後) 去|吃|做|睡覺|洗|刷牙
      - 又 <quality> (和|跟|也 => 又) <quality> <end>
      - 一邊 <activity> ，? (和 => 一邊) <activity>
      - <start> <human> <word>-和|跟+ ， (和 => ) <person> 的? <human>? 喜歡|是|有|在|很|不 <word>-的|一起|一樣+ 。
      - 先 <word>+ ， (和 => 再|然後) <verb>|<activity>
      - <human> 洗了澡|吃了飯|起了床|下了課|刷了牙 (和 => 就|，然後) <activity>|去
      - <verb>|<quality>|<activity> ， (和 => 然後|也) 去|不想|不 <verb>|<activity> 。
      - 一邊 <verb>|<activity> <nominal>* ，? (和|又|也 => 一邊) <verb>|<activity> 。
      - <start> <person> 去 了? <venue> (和 => ，) <person> <doing> 了
    wrong:
      - 這裡很安靜和很乾淨。 => 這裡很安靜，也很乾淨。
    right:
      - 我和他都很忙。

  - id: because-doubled
    category: conjunction
    message:
      en: a reason that is given first opens with 因為 alone
      zh-Hant: 先說原因時，用「因為」開頭就可以
      zh-Hans: 先说原因时，用“因为”开头就可以
    match:
      - <start> (是因為 => 因為) <word>+ ，? 所以
    unless: [之所以, 是不是, ？]
    wrong:
      - 是因為下雨，所以我沒去。 => 因為下雨，所以我沒去。
    right:
      - 我沒去，是因為下雨。

  - id: huozhe-in-question
    category: conjunction
    message:
      en: a question that offers a choice takes 還是
      zh-Hant: 選擇問句要用「還是」
      zh-Hans: 选择问句要用“还是”
    match:
      - <start> <human>|這|那 <when>? 是|要|想|喜歡|去|喝|吃|坐|在|打算 <word>|<thing>+ ，? (或者|或 => 還是) <word>-是+ ？
      - <start> <human> <when> <verb>? (或者|或是 => 還是) <when> <word>* ？
      - <start> 你|你們 想|要|喜歡 <doing>|去|坐? <thing>|<venue> ，? (或是 => 還是) <doing>|去|坐? <thing>|<venue> ？
      - <start> <nominal>+ 是 <nominal>+ ，? (或者 => 還是) <nominal>+ ？
    unless: [嗎, 什麼, 哪, 誰, 怎, 是否, 有沒有, 是不是, 吧, 幾, 多少, 不, 如何, 麼, 成就, 是否, 或者是]
    wrong:
      - 你坐火車或者坐飛機？ => 你坐火車還是坐飛機？
    right:
      - 你想喝茶或者咖啡嗎？

  - id: ye-joining-nouns
    category: conjunction
    message:
      en: nouns are joined by 和 or 跟
      zh-Hant: 連接名詞要用「和」或「跟」
      zh-Hans: 连接名词要用“和”或“跟”
    match:
      - 喜歡|有|買了|吃|喝|會說|學 <thing>|<human> (也|而且 => 和|跟) <thing>|<human>-花|畫|藥|信 。
    wrong:
      - 我喜歡蘋果也香蕉。 => 我喜歡蘋果和香蕉。
    right:
      - 我喜歡蘋果，也喜歡香蕉。

  - id: mismatched-conjunctions
    category: conjunction
    message:
      en: these two conjunctions do not make a pair
      zh-Hant: 這兩個關聯詞不能配對使用
      zh-Hans: 这两个关联词不能配对使用
    match:
      - <start>|<nominal> 雖然|儘管 <clause>+ <clause>* ， (所以|因此 => 但是|可是) <word>+ <word>* 。
      - <start>|<nominal> 雖然 <clause>+ <clause>* ， (而且 => 但是|可是) <person>? 還是|不|沒 <word>+ 。
      - 不但|不僅 <clause>+ <clause>* ， (但是|可是|所以 => 而且) <person>? 也|還|很|會
      - <start> <human>? 如果|要是 <clause>+ <clause>* ， (所以 => |那麼) <person>? 就|不|會|要
      - <start> <human>? 既然 <clause>+ <clause>* ， (所以|但是 => 那|那麼) <person>? 就|別|不要
      - <start> <human>? 即使|就算|哪怕 <clause>+ <clause>* ， (所以|但是 => ) <person> 也
      - <start> <human>? 即使|就算|哪怕 <clause>+ <clause>* ， <person> (就|才 => 也) 要|不|去
      - <start> <human>? 不管|無論|不論 <clause>+ <clause>* ， <person> (就|才 => 都|也) 要|不|會|去
      - <start> <human>? 不是 <clause>+ ， (而且|但是|而且是 => 而是) <human>|<thing> 。
      - <start> 因為 <clause>+ ， (但是|可是 => 所以) <person>|比賽 沒|不能|沒有|只好|就|不 去|來|參加|上課|出去|出門 <word>* 。
      - <start> 因為|由於 <when>? <nominal>* 下雨|下大雨|下雪|生病|病|感冒|堵車|塞車|太忙|很忙|不好|很累|太累 了? ， (但是|可是 => 所以)
      - <start> <human>? 雖然 <clause>+ <clause>* ， (而且 => 但是|可是) <person> 還|也|仍然 <word>+ 。
      - <start> <human>? 如果|要是 <clause>+ <clause>* ， (所以 => 就|) <verb>|<person>|請
      - 不但|不僅 <clause>+ ， (但是|可是 => 而且) <quality> 。
      - <start> 如果|要是 <clause>+ <clause>* ， (而且 => ) <person> 就
      - <start> <nominal>+ 不是 <noun> ， (而且是 => 而是) <noun> 。
      - <start> <human>? 如果|要是 <clause>+ <clause>* ， (但是 => |那麼) <person> 就
    wrong:
      - 雖然外面很冷，所以他還是去跑步了。 => 雖然外面很冷，但是他還是去跑步了。
    right:
      - 因為外面很冷，所以他沒去跑步。
