# Where phrases of place, time and company stand.
lists:
  timed: 起床 回家 回國 下課 下班 放學 出發 出門 回來 開始 結束 開門 關門 畢業 搬家 起飛
  placing: 放 住 坐 站 躺 掛 停 寫 畫 貼 留 待 呆 花 忘 丟 種 生 出生 發生 出現 生活 存在 位於 設 建 擺 藏 看 看見 看到 發現 知道 覺得 聽說 說 想 以為 希望 認為 記得 找 找到 叫 讓 請 帶 約 喜歡 問 告訴 開 用
    落 印 裝 存 保存 包括 集中 投 塗 撒 倒 灑 蓋 刻 記 睡 死 長 等 見 遇到 需要
  site: <venue> <side> 家 裡 上 哪裡 哪兒
  dated: <day> <past> <future> 每天 每個星期 每個月 每年 每個週末
  timely: 等 說 想 知道 覺得 記得 喜歡 期待 決定 選 改 約 過 度過 祝 希望 討厭 珍惜 把握 擁有 愛 為 到 像 沒有 等到 睡到 玩到 工作到 定 定在 改到 改成 約在 安排 訂 直到
  amount: <digit> 半

rules:
  - id: place-after-verb
    category: place-phrase
    message:
      en: the place of an action stands before the verb
      zh-Hant: 動作發生的地點要放在動詞前面
      zh-Hans: 动作发生的地点要放在动词前面
    match:
      - <human>|<when>|們|常常|經常|喜歡|想|要|一起|都|也 (<activity> 了? / 在 <nominal>* <site>) <end>|了|吧|呢|嗎
      - <human>|<when>|們|常常|經常|喜歡|想|要|一起|都|也 (<doing>|<verb>-<placing> 了|過? <nominal>-<human>+ / 在 <nominal>* <site>-上|哪裡|哪兒|這邊|那邊)
        <end>|吧|呢|嗎
      - <human>|<when>|們|常常|經常|喜歡|想|要|一起|都|也 (看|寫|說|畫 了? <nominal>* <thing>-字|名字|地址 / 在 <nominal>* <site>-上|哪裡|哪兒) <end>|吧|呢|嗎
      - <human>|<when> (<doing>-看|說|寫|聽 了? <thing> / 在 哪裡|哪兒) ？
      - <human>|<when> (等|等著|見|遇到了|認識了|見到了 <nominal>* <human> / 在 <nominal>* <venue>|<side>) <end>|吧
      - <human> (<activity>|住|等|學 了 <digit>+ <span> <language>? / 在 <venue>) <end>
      - <human> (認識|見面 / 在 <nominal>* <venue>) 的? <end>
      - <human>|<when>|們|常常|經常|喜歡|想|要|一起|都|也 (<activity> 了? / 在 <nominal>+ <noun>) 。
      - <human> (<activity>|<doing> <thing>? 了? <amount>+ <span> 了? / 在 <nominal>* <site>) 。
      - <human> (工作|學習|打工|留學|生活|等 了? / 在 <nominal>* <venue>) <amount>+ <span> 了? 。
      - 了|好|決定|打算 (見面|集合|吃飯 / 在 <nominal>* <site>) 。
      - <human> (認識了|遇到了|見到了 <human> / 在 <nominal>+ 上|裡) 。
      - <human> (住 了 / 在 <venue>) <amount>+ <span> 了? 。
    wrong:
      - 我們明天見面在火車站。 => 我們明天在火車站見面。
      - 他常常寫作業在咖啡店。 => 他常常在咖啡店寫作業。
    right:
      - 我住在台北。

  - id: companion-after-verb
    category: preposition
    message:
      en: a phrase with 跟 stands before the verb
      zh-Hant: 「跟……」要放在動詞前面
      zh-Hans: “跟……”要放在动词前面
    match:
      - <human>|<when>|常常|經常|喜歡|想|要 (去? <activity>|說話|吵架|聯絡|聯繫|商量|去玩 了? / 跟|和 <person>? 的? <human> 一起?) <end>|了|吧|嗎
      - <human>|<when>|常常|經常|喜歡|想|要 (去? <doing>|去 了? <thing>|<venue> / 跟|和 <person>? 的? <human> 一起) <end>|了|吧|嗎
      - <human>|<when>|常常|經常|喜歡|想|要 (去? <doing>|去 了? <thing>|<venue> / 跟 <person>? 的? <human>) <end>|吧|嗎
      - (有關|有關係 / 跟 <noun>) <end>|的
      - <start> <human> <when>? 想|要|常常|喜歡? (去? <verb>-<placing> 了? <nominal>+ / 跟|和 <nominal>* <human> 一起) <end>|了|吧
      - <start> <human> <when>? 想|要|常常|喜歡? (去? <doing>|去 了? <thing>|<venue> / 跟 一個|一位 <region>? <human>) 。
    wrong:
      - 我喜歡聊天跟朋友。 => 我喜歡跟朋友聊天。
      - 我常常打網球跟我的同屋。 => 我常常跟我的同屋打網球。
    right:
      - 我喜歡跟朋友聊天。

  - id: source-after-verb
    category: preposition
    message:
      en: a phrase with 從 stands before the verb
      zh-Hant: 「從……」要放在動詞前面
      zh-Hans: “从……”要放在动词前面
    match:
      - <human>|<when>|是|剛|<vehicle> (來|出發|回來|畢業|來了|回來了 / 從 <venue>|家|哪裡|哪兒) <end>|的|了 not:<noun>
      - <human> (借|學|買|收到|拿|得到 了 <nominal>+ / 從 <nominal>* <venue>) <end>
      - 請|一直|然後|就|你 (拐|轉|走 / 往|向 左|右|前|東|西|南|北) <end>|就
      - <start> <human> (拿|取|掏 出|出來 了? <nominal>+ / 從 <container> 裡?) 。
      - <start> <human> <when>? (出來|回來 / 從 <nominal>+ 裡?) 了? 。
      - <human> (<verb> 了? 起來|下來|出來|出去 / 從 <nominal>+ 上|裡) 。
    wrong:
      - 我的室友來從泰國。 => 我的室友從泰國來。
    right:
      - 我的室友從泰國來。

  - id: dui-phrase-after-predicate
    category: preposition
    message:
      en: a phrase with 對 stands before what is said of it
      zh-Hant: 「對……」要放在謂語前面
      zh-Hans: “对……”要放在谓语前面
    match:
      - (很|非常|沒|不|特別? 有興趣|有信心|有幫助|有好處|感興趣|有影響|沒有興趣 / 對 <nominal>+) <end>
      - (有|沒有 / 對 <person>? 的? 身體|健康|<person>) 好處|幫助|壞處|影響|害 not:的
      - (很|非常|不 好|熱情|友好|客氣|滿意|重要|嚴格|有用 / 對 <human>|身體|健康|眼睛) 。|！
      - (很|非常|太|不 <quality> / 對 <human> 來說) 。|！
      - 對 <human> (很|非常|太|不|比較|有點|有點兒 <quality> / 來說) <end>
    wrong:
      - 我很有興趣對書法。 => 我對書法很有興趣。
      - 房東很熱情對我們。 => 房東對我們很熱情。
    right:
      - 我對書法很有興趣。

  - id: time-after-verb
    category: time-phrase
    message:
      en: the time of an action stands before the verb
      zh-Hant: 動作發生的時間要放在動詞前面
      zh-Hans: 动作发生的时间要放在动词前面
    match:
      - <start>|<connective> <nominal>+ (<preverb>* <activity>|<timed> 了? / <when>? <daypart>? <digit>+ 點 半|鐘?) <end>
      - <start>|<connective> <nominal>+ <when> <daypart>? (<preverb>* <activity>|<timed> / 在? <daypart>? <digit>+ 點 半|鐘?) <end>
      - <start>|<connective> <nominal>+ <when>? (<preverb>* <doing>|去|回|到 <thing>|<venue> / 在? <daypart>? <digit>+ 點 半|鐘?) <end>
      - <start>|<connective> <nominal>* <human> (<preverb>* <activity>|<timed>|出生|有空|來|有課 了? / 在? <when> <daypart>?) <end>|嗎
      - <start> <nominal>* <human> (<preverb>* <doing>|去|來|回|到|有|見 了? <nominal>* <thing>|<venue>|<human>|考試|課 了? / 在? <when> <daypart>?)
        <end>
      - <start> <nominal>* <human> (<preverb>* <activity>|<timed>|來|去 <venue>? / 什麼時候|幾點) ？
      - <start> <person> (<preverb>* <activity>|<timed> / 下課|下班|放學|吃飯|畢業|晚飯|睡覺 以後|以前|之後|之前) 。
      - <human> (<activity>|<timed> / 從 <daypart>? <digit>+ 點 到 <daypart>? <digit>+ 點) <end>
      - <start> <nominal>* <human> (<preverb>* <verb>-<timely> 了|過? <nominal>+ 了? / 在? 上個|下個|上|下|這個? <dated> <daypart>?) 。
      - <start> <nominal>* <human> (<preverb>* 有 <nominal>+ / 在? 上個|下個|上|下|這個? <dated> <daypart>?) 。
      - <start> <human> (<preverb>* <doing>|去|坐|騎 <nominal>+ <verb>|去 <nominal>* / <dated> <daypart>?) 。
      - <start> <nominal>+ <when>? (開始? <preverb>* <doing>|<activity>|<timed>|開放|到達|離開 <nominal>* / 在? <daypart> <digit>+ 點 半|鐘?) 。
      - <start> <nominal>+ <when>? (開始 <activity> / 在? <digit>+ 點 半|鐘?) 。
      - <human> (出生|畢業|結婚|來 <region>? / 0 0 0 0 年) 。
      - <start> <human> 打算|希望 <person>? (<preverb>* <activity>|<timed>|<venue> / 在? <when>) 。
      - <start> <human> (是? 很 <quality> / 今天|昨天|最近|現在) 。
      - <start> <human> (開始? <doing>|工作|住 了? <nominal>* / 從 <when>) 。
      - <start> <person> (<preverb>* <activity>|<timed> / <verb>|放假|有空|小 <nominal>* 的時候) 。
      - <start> <human> (<activity>|<timed> <daypart>? <digit>+ 點 半? / <dated>) 。
    wrong:
      - 我每天起床七點。 => 我每天七點起床。
      - 我妹妹要去上海下個月。 => 我妹妹下個月要去上海。
    right:
      - 我從七點開始上課。
      - 我們約在明天下午。
      - 我們昨天聊到凌晨一點。

  - id: time-from-large-to-small
    category: time-phrase
    message:
      en: a time is given from the larger unit to the smaller
      zh-Hant: 時間要從大的單位說到小的單位
      zh-Hans: 时间要从大的单位说到小的单位
    match:
      - not:<digit>|<daypart>|有|早|晚|快|多 (<digit>+ 點 半|鐘? / <daypart>) not:<digit>
      - not:<day>|每天|天 (<daypart> / <day>) not:<daypart>|的
      - not:<digit>|年|月|到|至 (<digit>+ 號|日 / <digit>+ 月) not:<digit>|份
      - not:<digit>|年|到|至 (<digit>+ 月 <digit>+ 號|日 / <digit>+ 年) not:<digit>|級|的|來|前|後
      - not:<digit>|年|到|至|、 (<digit>+ 月 / 去年|今年|明年) not:<digit>|的
      - 是 (<digit>+ 號|日 <digit>+ 月 / <digit>+ 年)
      - 是 <digit>+ 年 (<digit>+ 號|日 / <digit>+ 月) 。
    wrong:
      - 我們七點晚上見面。 => 我們晚上七點見面。
      - 我的生日是八號五月。 => 我的生日是五月八號。
    right:
      - 我們晚上七點見面。

  - id: time-after-adverb
    category: time-phrase
    message:
      en: a word for when stands before the adverb
      zh-Hant: 時間詞要放在副詞前面
      zh-Hans: 时间词要放在副词前面
    match:
      - (也|卻|都|已經 / 現在|今天|明天|昨天|之前|最近) not:的|了|<end>|<daypart>|<digit>|這|吧|才|而言|來說|開始
    wrong:
      - 我也現在住在台北。 => 我現在也住在台北。
    right:
      - 我現在也住在台北。

  - id: place-word-after-noun
    category: place-phrase
    message:
      en: a word of position follows the noun
      zh-Hant: 方位詞要放在名詞後面
      zh-Hans: 方位词要放在名词后面
    match:
      - 在 (<side> / <venue>|<surface>|<container>) <end>|等|見面|嗎
      - 在 (上|裡 / <surface>|<container>|教室|房間|宿舍) <end>|有|嗎
      - <start> (上|裡|上面|裡面|上邊|裡邊 / <surface>|<container>) 有|放著
      - 在 (裡|裡面 / <venue>|<vehicle>-家裡|這裡|那裡) <activity>|<end>
    wrong:
      - 我在前面學校等你。 => 我在學校前面等你。
      - 你的手機在下面椅子。 => 你的手機在椅子下面。
    right:
      - 我在前面的學校等你。

  - id: li-phrase-after-adjective
    category: place-phrase
    message:
      en: the phrase with 離 stands before 遠 or 近
      zh-Hant: 「離……」要放在「遠」「近」的前面
      zh-Hans: “离……”要放在“远”“近”的前面
    match:
      - (很|非常|不|不太|太|比較|有點 遠|近 / 離|從 <nominal>+) <end>|嗎
      - 離 (很|非常|不|不太 遠|近 / <venue>) <end>
      - <start> <nominal>+ (很|非常|不|不太 遠|近 / <venue> => 離$2$1) 。
    wrong:
      - 宿舍很近離圖書館。 => 宿舍離圖書館很近。
    right:
      - 宿舍很近，離圖書館只有五分鐘。

  - id: means-after-verb
    category: word-order
    message:
      en: how something is done comes before what is done
      zh-Hant: 動作的方式或工具要放在動作前面
      zh-Hans: 动作的方式或工具要放在动作前面
    match:
      - <human>|<when>|常常|都 (去|來|回 <venue>-車站|火車站|機場|捷運站|地鐵站|門口|那裡|那邊|這裡|這邊 / 坐|搭|騎 <vehicle>) 。
      - <human>|<when>|常常|都 (上班|上學|回家|去上班|去上課|去上學 / 坐|搭|騎 <vehicle>) 。
      - <human>|<when>|常常|都|請|會 (吃飯|寫字|聊天|說話|寫信|回答|回答問題|吃麵條|寫漢字 / 用 筷子|毛筆|鉛筆|<language>) 。
      - <human>|<when>|常常|都|請|會 (寫|說|回答|介紹|做|吃 了? <nominal>-<person>* <thing> / 用 筷子|毛筆|鉛筆|<language>) 。
    wrong:
      - 我每天去公司騎自行車。 => 我每天騎自行車去公司。
    right:
      - 我去車站坐火車。

  - id: for-phrase-after-verb
    category: preposition
    message:
      en: this prepositional phrase stands before the verb
      zh-Hant: 這個介詞短語要放在動詞前面
      zh-Hans: 这个介词短语要放在动词前面
    match:
      - (道歉|問好|請假|學習|請教|表示感謝 / 向 <human>) <end>|了|吧
      - (很|非常|真? 高興|擔心|驕傲|難過 / 為|替 <human>) 。|！
      - (介紹 一下? / 給 <human>) <nominal>* <venue>|情況 。
      - <start> <human> <when>? (做|買|準備|唱|寫 了 <nominal>+ / 為|替 <human>) 。
      - <start> <human> <when>? (想|要? 去|來 了? <venue> / 為了 <doing> <thing>) 。
    wrong:
      - 你應該道歉向老師。 => 你應該向老師道歉。
    right:
      - 你應該向老師道歉。

  - id: preposition-after-place
    category: place-phrase
    message:
      en: 在 stands before the place
      zh-Hant: 「在」要放在處所的前面
      zh-Hans: “在”要放在处所的前面
    match:
      - 住|放|坐|站|躺|掛|停|寫 (<venue>|<surface>|<container> 上|裡? / 在) <end>|了
      - 住 (<noun> / 在) 。
    wrong:
      - 他坐沙發上在。 => 他坐在沙發上。
    right:
      - 他坐在沙發上。

  - id: residence-before-verb
    category: place-phrase
    message:
      en: where someone lives or something ends up follows the verb
      zh-Hant: 表示居住或到達的處所，要放在動詞後面
      zh-Hans: 表示居住或到达的处所，要放在动词后面
    match:
      - 把 <nominal>+ (在 <nominal>+ 上|裡|<side> / 放|掛|寫|貼|擺) 了? <end>
    wrong:
      - 請把地圖在牆上掛。 => 請把地圖掛在牆上。
    right:
      - 請把地圖在牆上掛好。

  - id: address-small-to-large
    category: place-phrase
    message:
      en: places go from the larger to the smaller
      zh-Hant: 地點要從大的說到小的
      zh-Hans: 地点要从大的说到小的
    match:
      - 在|來自|去|到 (北京|上海|西安|南京|廣州 / 中國) <end>
      - 在|來自|去|到 (東京|大阪|京都 / 日本) <end>
      - 在|來自|去|到 (台北|台中|台南|高雄 / 台灣) <end>
      - 在|來自|去|到 (紐約|倫敦|巴黎|首爾 / 美國|英國|法國|韓國) <end>
    wrong:
      - 她來自大阪日本。 => 她來自日本大阪。
    right:
      - 她來自日本大阪。

  - id: time-after-phrase
    category: time-phrase
    message:
      en: the time stands before the place and other prepositional phrases
      zh-Hant: 時間詞要放在地點和其他介詞短語前面
      zh-Hans: 时间词要放在地点和其他介词短语前面
    match:
      - <start> <human> (在 <venue>|家 / <dated> <daypart>?) <activity>|<doing>|見 not:的
      - <start> <human> (給|跟|和 <human> / <past>|每天) 打|打電話|寫|寫信|發|買 not:的
      - <start> <human> (坐|騎|搭 <vehicle> / 每天) 去|上班|上學
      - <start> <human> (去|來|到 / <dated>) <venue> 。|了
      - <start> <human> 想|要? (跟|和 <human> / <future>) 一起 去|<activity>
      - <start> <human> 要|會|想? (去|來|到 / <dated>) <venue> <verb>|<activity>
      - <start> <human> (在 <venue> / 現在) <activity> 。
    wrong:
      - 他在體育館每天游泳。 => 他每天在體育館游泳。
    right:
      - 他每天在體育館游泳。
