# Modifiers before a noun.
rules:
  - id: quantity-before-description
    category: word-order
    message:
      en: the number and measure word stand before a description of the noun
      zh-Hant: 數量詞要放在描寫性的定語前面
      zh-Hans: 数量词要放在描写性的定语前面
    match:
      - 買了|看到|遇到|遇到了|認識了|找到|穿 (很|非常 <adjective> 的 / 一 <measure>) <noun>
      - 是|有|買了 (很|非常 <quality> / 一 <measure>) 的 <noun>|<human>
    wrong:
      - 她買了很漂亮的一件裙子。 => 她買了一件很漂亮的裙子。
    right:
      - 這是最漂亮的一件裙子。

  - id: modifier-after-noun
    category: word-order
    message:
      en: a modifier stands before its noun
      zh-Hant: 定語要放在名詞前面
      zh-Hans: 定语要放在名词前面
    match:
      - 喝|吃|買|喝了|吃了|買了|花了 (酒|東西|錢|水|菜|咖啡|啤酒 / 太多|很多) <end>|了
      - 下|下了 (雨|雪 / 一點|一點兒) <end>
      - <doing>|會|懂|有 了? (<thing> / 一點|一點兒|一些) <end>|吧
      - <human> 有|認識 了? (朋友|書|錢|問題|作業|中國朋友|衣服 / 很多) 。
      - <human>|<when> 想|要? 買|吃|喝|要|有 了? (<thing>|哥哥|姐姐|弟弟|妹妹 / 一|兩|三|四|五 <measure>) 。
      - <start> 這|那 是 (<thing> / <human> 的) 。|嗎
      - <start> 這|那 是 (<thing> / <human> <past>? 買|做|寫|送|畫 的) 。
      - 買了|有|穿著|穿了|是 一 <measure> (<thing>|<human> / 很|非常? 紅色|白色|黑色|藍色|漂亮|新|可愛 的) 。
      - <start>|有|了 (<quality> 的 / 很多) <human>|<thing>|<venue> <end>|在|都
      - <start> <nominal>|<when>|號|月+ 是 (生日|朋友|老師|同學 / 我|你|他|她 的) 。
      - 是|有|了 一 <measure> (<noun>|<human> / 很|非常 <quality> 的) 。
      - <human>|<venue> 有 (<noun> / 很多) 。
      - <start> <human> 很? 喜歡|想吃 (<thing> / <human> 做|寫|買|唱 的) 。
      - 請|先|去|想 <doing>|開|拿 (<thing> / 一下) 。
    wrong:
      - 昨天我喝酒太多。 => 昨天我喝太多酒。
    right:
      - 他的東西太多。

  - id: possessor-before-determiner
    category: word-order
    message:
      en: the owner stands before 這, 那 or a number
      zh-Hant: 表示領屬的詞要放在「這」「那」或數量詞前面
      zh-Hans: 表示领属的词要放在“这”“那”或数量词前面
    match:
      - (這|那 個|位|本|件|些 / <person> 的) 朋友|書|同學|老師|衣服|房間
    wrong:
      - 那個我的朋友是法國人。 => 我的那個朋友是法國人。
    right:
      - 我的那個朋友是法國人。

  - id: de-before-modifier
    category: de-particle
    message:
      en: 的 follows the modifier, directly before the noun
      zh-Hant: 「的」要放在定語後面、名詞前面
      zh-Hans: “的”要放在定语后面、名词前面
    match:
      - <person>|老師|媽媽 (的 / 說) 話 not:方式|的|聲|時|速度|態度
      - <degree> (的 / 有名|漂亮|特別|重要|好吃|有趣) <noun>
      - <person> (的 / 最 好|喜歡|愛|重要) <human>|<thing> <end>
    wrong:
      - 我聽不懂他的說話。 => 我聽不懂他說的話。
    right:
      - 他的說話方式很特別。

  - id: de-missing-after-very
    category: de-particle
    message:
      en: an adjective with 很 is joined to its noun by 的
      zh-Hant: 「很」加形容詞修飾名詞時，要加「的」
      zh-Hans: “很”加形容词修饰名词时，要加“的”
    match:
      - 一 <measure> <degree> <adjective>-大|特別 ( => 的) <noun>-人家 not:的
      - 是|有 <degree> 重要|漂亮|有名|有趣|好吃|特別|可愛|有意思|嚴重 ( => 的) <noun> <end>
      - 是|有 一? <measure> 很|非常 <quality>-多|少|大|好|特別|強|高|熱 ( => 的) <human>|<venue>|<thing>|人|地方|城市 <end>
      - 是|有 一 <measure> 很|非常 大|好|高 ( => 的) <human>|<venue>|<thing>|地方|城市 <end>
      - 是 <person> 最 好|喜歡|愛 ( => 的) <human>|<thing> <end>
      - 是|有 一? <measure>? 很|非常 美|好玩|好吃|安靜|熱鬧|乾淨|聰明|認真 ( => 的) <noun>-人家|東西 。
    wrong:
      - 台南是一個很有名城市。 => 台南是一個很有名的城市。
    right:
      - 台南是一個老城市。

  - id: de-before-ordinal
    category: de-particle
    message:
      en: a pronoun stands directly before 第一次 when that says when something was done
      zh-Hant: 「第一次」修飾動作時，前面的代詞不加「的」
      zh-Hans: “第一次”修饰动作时，前面的代词不加“的”
    match:
      - 是 <person> (的 => ) 第一次 去|來|吃|看|坐飛機|到|參加|離開|出國
    wrong:
      - 這是我的第一次坐飛機。 => 這是我第一次坐飛機。
    right:
      - 這是我的第一次旅行。

  - id: de-missing-after-this-kind
    category: de-particle
    message:
      en: 這樣 or 那樣 is joined to a noun by 的
      zh-Hant: 「這樣」「那樣」修飾名詞時，要加「的」
      zh-Hans: “这样”“那样”修饰名词时，要加“的”
    match:
      - 有|沒有|在|遇到|碰到|喜歡|發生|像|過 這樣|那樣 ( => 的) 情況|事情|問題|經驗|生活|人|想法|地方|機會|環境|情形 not:就|才|會
    wrong:
      - 我沒有這樣經驗。 => 我沒有這樣的經驗。
    right:
      - 這樣問題就解決了。

  - id: de-missing-after-modifier
    category: de-particle
    message:
      en: a possessor or a clause takes 的 before its noun
      zh-Hant: 表示領屬的詞或小句修飾名詞時，要加「的」
      zh-Hans: 表示领属的词或小句修饰名词时，要加“的”
    match:
      - <start> 這|那 不? 是 <human> <past>? 買|做|寫|送|畫|借|拍 ( => 的) <thing> <end>|嗎
      - <start> <human> <past>? 買|做|寫|畫|拍 ( => 的) <food>|<clothing>|書|照片|手機-菜|飯|衣服|中國菜 很|非常|真|太 好吃|漂亮|貴|好看|便宜|有意思
      - <start> 這|那 不? 是 <human>|誰 ( => 的) 書|手機|電腦|筆|書包|衣服|雨傘|詞典|自行車|杯子|錢包|鑰匙 <end>|嗎
      - 喜歡|愛 吃 <human> 做 ( => 的) <food> <end>
      - 想吃|愛吃 <person>? 媽媽|奶奶|爸爸|媽 做 ( => 的) <food> <end>
    wrong:
      - 這是奶奶做餃子。 => 這是奶奶做的餃子。
    right:
      - 奶奶在做餃子。

  - id: de-inside-compound
    category: de-particle
    message:
      en: these words join their noun without 的
      zh-Hant: 這些詞直接和名詞結合，不加「的」
      zh-Hans: 这些词直接和名词结合，不加“的”
    match:
      - <person> 是|不是 <region>|哪國 (的 => ) 人 <end>|嗎
      - <human> 是|不是 <region> (的 => ) 人 。|嗎
    wrong:
      - 小李是法國的人。 => 小李是法國人。
    right:
      - 住在法國的人很多。
